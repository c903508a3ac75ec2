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
    PrivateSheets privateIndex) {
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

  public List<Route> routes() {
    return Stream.of(
            indexes.all(),
            reviews.all(),
            securities.all(),
            calendar.all(),
            events.all(),
            records.all(),
            privateIndex.all())
        .flatMap(List::stream)
        .map(Sheet::route)
        .toList();
  }
}
