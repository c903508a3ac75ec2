package org.indexops.ops.web.view;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.TableView;

/** Every table view of one server. */
public record TableViews(
    FamilyLookup lookup,
    IndexViews indexes,
    ReviewViews reviews,
    SecurityViews securities,
    CalendarViews calendar,
    EventViews events,
    RecordViews records,
    PrivateViews privateIndex,
    Explanations explanations) {
  public TableViews(
      FamilyLookup lookup,
      IndexViews indexes,
      ReviewViews reviews,
      SecurityViews securities,
      CalendarViews calendar,
      EventViews events,
      RecordViews records,
      PrivateViews privateIndex) {
    this(
        lookup,
        indexes,
        reviews,
        securities,
        calendar,
        events,
        records,
        privateIndex,
        new Explanations(lookup));
  }

  public static TableViews of(Engine engine) {
    FamilyLookup lookup = new FamilyLookup(engine);
    return new TableViews(
        lookup,
        new IndexViews(lookup, new Constituents()),
        new ReviewViews(lookup, new RecentResults<>(8)),
        new SecurityViews(lookup),
        new CalendarViews(lookup),
        new EventViews(lookup),
        new RecordViews(lookup),
        new PrivateViews(lookup, new RecentResults<>(4)));
  }

  public CorrectionViews corrections() {
    return new CorrectionViews(lookup);
  }

  public DefinitionViews definitions() {
    return new DefinitionViews(lookup);
  }

  public DeliveryViews deliveries() {
    return new DeliveryViews(lookup);
  }

  public ApprovalViews approvals() {
    return new ApprovalViews(lookup);
  }

  public WarningViews warnings() {
    return new WarningViews(lookup);
  }

  public List<Route> routes() {
    Stream<Route> lists =
        Stream.of(
                indexes.all(),
                reviews.all(),
                List.<TableView<?>>of(new DecisionViews(reviews).decisions()),
                securities.all(),
                calendar.all(),
                events.all(),
                records.all(),
                privateIndex.all(),
                corrections().all(),
                definitions().all(),
                deliveries().all(),
                approvals().all(),
                warnings().all())
            .flatMap(List::stream)
            .map(TableView::route);
    return Stream.of(
            lists,
            Stream.of(corrections().one(), definitions().one()),
            explanations.routes().stream())
        .flatMap(routes -> routes)
        .toList();
  }
}
