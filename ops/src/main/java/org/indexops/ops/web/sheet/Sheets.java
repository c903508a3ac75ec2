package org.indexops.ops.web.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Sheet;

/** Every sheet of one server. */
public record Sheets(
    Shelf shelf,
    IndexSheets indexes,
    ReviewSheets reviews,
    SecuritySheets securities,
    CalendarSheet calendar,
    EventSheets events,
    RecordSheets records,
    PrivateSheets privateIndex,
    Explanations explanations) {
  public Sheets(
      Shelf shelf,
      IndexSheets indexes,
      ReviewSheets reviews,
      SecuritySheets securities,
      CalendarSheet calendar,
      EventSheets events,
      RecordSheets records,
      PrivateSheets privateIndex) {
    this(
        shelf,
        indexes,
        reviews,
        securities,
        calendar,
        events,
        records,
        privateIndex,
        new Explanations(shelf));
  }

  public static Sheets of(Engine engine) {
    Shelf shelf = new Shelf(engine);
    return new Sheets(
        shelf,
        new IndexSheets(shelf, new Constituents()),
        new ReviewSheets(shelf, new Recent<>(8)),
        new SecuritySheets(shelf),
        new CalendarSheet(shelf),
        new EventSheets(shelf),
        new RecordSheets(shelf),
        new PrivateSheets(shelf, new Recent<>(4)));
  }

  public CorrectionSheets corrections() {
    return new CorrectionSheets(shelf);
  }

  public DefinitionSheets definitions() {
    return new DefinitionSheets(shelf);
  }

  public DeliverySheets deliveries() {
    return new DeliverySheets(shelf);
  }

  public WarningSheets warnings() {
    return new WarningSheets(shelf);
  }

  public List<Route> routes() {
    Stream<Route> lists =
        Stream.of(
                indexes.all(),
                reviews.all(),
                securities.all(),
                calendar.all(),
                events.all(),
                records.all(),
                privateIndex.all(),
                corrections().all(),
                definitions().all(),
                deliveries().all(),
                warnings().all())
            .flatMap(List::stream)
            .map(Sheet::route);
    return Stream.of(
            lists,
            Stream.of(corrections().one(), definitions().one()),
            explanations.routes().stream())
        .flatMap(routes -> routes)
        .toList();
  }
}
