package org.indexops.ops.web.sheet;

import java.util.List;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.query.DeliveryQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Sheet;

/** What was sent to whom, and each attempt. */
public record DeliverySheets(Shelf shelf) {
  private static final List<Param> NOTICE =
      List.of(Param.query("notice", int.class, "Only those of the notice with this id."));

  List<Sheet<?>> all() {
    return List.of(deliveries(), attempts());
  }

  public Sheet<DeliveryQueries.DeliveryLine> deliveries() {
    return new Sheet<>(
        "/deliveries",
        Role.OPERATOR,
        "Each live notice and alert, by destination.",
        NOTICE,
        DeliveryQueries.DeliveryLine.class,
        request -> new DeliveryQueries(shelf.sql()).deliveries(notice(request)));
  }

  public Sheet<DeliveryQueries.AttemptLine> attempts() {
    return new Sheet<>(
        "/deliveries/attempts",
        Role.OPERATOR,
        "Every attempt to deliver one.",
        NOTICE,
        DeliveryQueries.AttemptLine.class,
        request -> new DeliveryQueries(shelf.sql()).attempts(notice(request)));
  }

  public List<DeliveryQueries.Backlog> backlog() {
    return new DeliveryQueries(shelf.sql()).backlog(shelf.now());
  }

  private static Optional<Long> notice(Request request) {
    return request.number("notice").map(Integer::longValue);
  }
}
