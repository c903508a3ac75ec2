package org.indexops.ops.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.StoreException;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.jooq.exception.DataAccessException;

/** A request that cannot be served. The message is for whoever made it. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The body of an error, as RFC 9457 has it. {@code faults} are those of a refused load. */
  public record Details(int status, String title, String detail, List<Fault> faults) {}

  private static final int RETRY_AFTER_SECONDS = 5;

  private final int status;

  public Problem(int status, String message) {
    super(message);
    this.status = status;
  }

  public static Problem notFound(String what) {
    return new Problem(404, "There is no " + what + ".");
  }

  /** A 503 also says when to come back. */
  public static void setStatus(Context http, int status) {
    http.status(status);
    if (status == 503) {
      http.header("Retry-After", String.valueOf(RETRY_AFTER_SECONDS));
    }
  }

  /** Empty if the failure is a fault of ours, whose text is not for callers. */
  public static Optional<Details> explain(Exception failure) {
    int status;
    if (failure instanceof Problem problem) {
      status = problem.status;
    } else if (failure instanceof io.javalin.http.HttpResponseException http) {
      status = http.getStatus();
    } else if (failure instanceof Refusal
        || failure instanceof BadInputException
        || failure instanceof CalendarException) {
      status = 422;
    } else if (failure instanceof StoreException) {
      status = 503;
    } else if (failure instanceof DataAccessException store
        && store.getCause(SQLTransientConnectionException.class) != null) {
      return explain(new Problem(503, "The service cannot reach its database. Try again shortly."));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Details(
            status,
            HttpStatus.forStatus(status).getMessage(),
            String.valueOf(failure.getMessage()),
            failure instanceof BadInputException input ? input.faults() : List.of()));
  }

  public int status() {
    return status;
  }
}
