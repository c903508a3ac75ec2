package org.indexops.ops.web.console;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.access.Role;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.ops.web.api.ReviewRoutes;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.RecentResults;
import org.indexops.reports.preview.Preview;
import org.indexops.reports.preview.Previewer;
import org.jspecify.annotations.Nullable;

/**
 * The page of a review's preview. Its form comes back with its values if the preview is refused.
 */
public final class OutlookPages {
  /** After the review's own path. */
  static final String SUFFIX = "/outlook";

  private static final int MOST_SHOWN = 200;

  /** {@code asOf} and {@code since} are as they were typed. */
  public record Body(
      String address,
      String asOf,
      String since,
      int shown,
      @Nullable Result result,
      @Nullable String refusal,
      @Nullable Table faults) {}

  /** A preview, with the first rows of its tables. */
  public record Result(
      Preview preview,
      Table totals,
      Table moves,
      int moveCount,
      Table updates,
      Table differences,
      List<Near> nearest) {}

  /** A {@link NearThreshold} in words. */
  public record Near(
      String indexId,
      String test,
      String securityId,
      String name,
      String verdict,
      String distance,
      String reason) {}

  private record Reader(String user, String review) {}

  /** The days of a reader's last two previews that differ. */
  private record Seen(LocalDate last, @Nullable LocalDate before) {}

  private final Console console;
  private final ReviewRoutes previews;

  /** In memory only, since a preview stores nothing. */
  private final RecentResults<Reader, Seen> seen = new RecentResults<>(200);

  public OutlookPages(Console console, ReviewRoutes previews) {
    this.console = console;
    this.previews = previews;
  }

  public List<Route> all() {
    String path = "/reviews/{index}/{period}" + SUFFIX;
    return List.of(
        Route.page(
            path,
            Role.OPERATOR,
            request ->
                show(
                    request,
                    request.query("as_of").orElse(""),
                    request.query("since").orElse(""),
                    false)),
        Route.form(
            path,
            Role.OPERATOR,
            request ->
                show(
                    request,
                    request.form("as_of").strip(),
                    request.form("since").strip(),
                    request.http().uploadedFiles("files").stream()
                        .anyMatch(file -> !file.filename().isEmpty()))));
  }

  private void show(Request request, String asOf, String since, boolean withFiles)
      throws IOException {
    ReviewRecord review = previews.reviews().file(request);
    String address = request.http().path();
    Body body;
    try {
      Preview preview =
          withFiles
              ? previews.withFiles(request, day(asOf), day(since))
              : remembered(request, review, day(asOf), day(since));
      body = new Body(address, asOf, since, MOST_SHOWN, result(preview), null, null);
    } catch (BadInputException e) {
      request.http().status(422);
      body =
          new Body(
              address,
              asOf,
              since,
              MOST_SHOWN,
              null,
              "The extra files have faults, so there is no preview.",
              Table.brief(Fault.class, e.faults()));
    } catch (Refusal | Problem | CalendarException e) {
      request.http().status(422);
      body = new Body(address, asOf, since, MOST_SHOWN, null, e.getMessage(), null);
    }
    console.show(
        request,
        Page.of("outlook", "/reviews", review.context().leadOf(review.id()).name())
            .lead(
                DateTimeFormatter.ofPattern("'Preview of the' MMMM yyyy 'review'", Locale.ENGLISH)
                    .format(review.period()))
            .offering(
                List.of(
                    new Link(
                        "Back to the review",
                        address.substring(0, address.lastIndexOf(SUFFIX)),
                        false)))
            .with(body));
  }

  /** Compares with the reader's last preview of an earlier day, unless they name another. */
  private Preview remembered(
      Request request, ReviewRecord review, Optional<LocalDate> asOf, Optional<LocalDate> since) {
    Reader reader = new Reader(request.caller().name(), review.label());
    LocalDate day = Previewer.dayOf(review, asOf.orElse(null));
    Optional<LocalDate> earlier =
        seen.find(reader)
            .map(days -> days.last().equals(day) ? days.before() : days.last())
            .filter(day::isAfter);
    Preview preview = previews.preview(request, asOf, since.or(() -> earlier), null);
    seen.put(reader, new Seen(day, earlier.orElse(null)));
    return preview;
  }

  private static Optional<LocalDate> day(String typed) {
    try {
      return Optional.of(typed).filter(text -> !text.isEmpty()).map(LocalDate::parse);
    } catch (DateTimeException e) {
      throw new Refusal("Expected a date such as 2027-02-26, not '%s'.".formatted(typed));
    }
  }

  private static Result result(Preview preview) {
    List<ReviewChanges.Line> moves =
        preview.changes().stream()
            .filter(line -> !line.change().equals(ReviewChanges.UPDATE))
            .toList();
    return new Result(
        preview,
        Table.brief(Preview.Totals.class, preview.totals()),
        Table.brief(
            ReviewChanges.Line.class,
            first(moves),
            "fif_before",
            "fif_after",
            "shares_before",
            "shares_after"),
        moves.size(),
        Table.brief(
            ReviewChanges.Line.class,
            first(preview.changes().subList(moves.size(), preview.changes().size())),
            "change",
            "country",
            "reason"),
        Table.brief(ReviewHistory.Difference.class, first(preview.differences()), "name"),
        first(preview.nearest()).stream()
            .map(
                near ->
                    new Near(
                        near.indexId(),
                        near.testInWords(),
                        near.securityId(),
                        near.name(),
                        near.verdict(),
                        near.distanceInWords(),
                        near.reason()))
            .toList());
  }

  private static <T> List<T> first(List<T> rows) {
    return rows.subList(0, Math.min(MOST_SHOWN, rows.size()));
  }
}
