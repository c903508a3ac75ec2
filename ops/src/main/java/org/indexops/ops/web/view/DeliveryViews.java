package org.indexops.ops.web.view;

import java.util.List;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.query.DeliveryQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.TableView;

/** What was sent to whom, and each attempt. */
public record DeliveryViews(FamilyLookup lookup) {
  private static final List<Param> NOTICE =
      List.of(Param.query("notice", int.class, "Only those of the notice with this id."));

  List<TableView<?>> all() {
    return List.of(deliveries(), attempts());
  }

  public TableView<DeliveryQueries.DeliveryLine> deliveries() {
    return new TableView<>(
        "/deliveries",
        Role.OPERATOR,
        "Each live notice and alert, by destination.",
        NOTICE,
        DeliveryQueries.DeliveryLine.class,
        request -> new DeliveryQueries(lookup.sql()).deliveries(notice(request)));
  }

  public TableView<DeliveryQueries.AttemptLine> attempts() {
    return new TableView<>(
        "/deliveries/attempts",
        Role.OPERATOR,
        "Every attempt to deliver one.",
        NOTICE,
        DeliveryQueries.AttemptLine.class,
        request -> new DeliveryQueries(lookup.sql()).attempts(notice(request)));
  }

  public List<DeliveryQueries.Backlog> backlog() {
    return new DeliveryQueries(lookup.sql()).backlog(lookup.now());
  }

  private static Optional<Long> notice(Request request) {
    return request.number("notice").map(Integer::longValue);
  }
}
