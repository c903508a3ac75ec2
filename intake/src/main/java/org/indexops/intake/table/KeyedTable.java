package org.indexops.intake.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.FxRow;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.WithholdingRow;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.file.InputRow;
import org.indexops.intake.file.TableFile;
import org.indexops.intake.file.TableName;

/**
 * A table small enough for memory.
 *
 * @param key what identifies a row, in the order of {@code keyColumns}
 */
public record KeyedTable<T>(
    TableName name, Function<InputRow, T> parser, String keyColumns, Function<T, List<?>> key) {
  public static final KeyedTable<SecurityRow> SECURITIES =
      new KeyedTable<>(
          TableName.SECURITIES,
          RowParsers::security,
          "security_id, date",
          row -> List.of(row.id(), row.date()));
  public static final KeyedTable<EventRow> EVENTS =
      new KeyedTable<>(TableName.EVENTS, EventParser::parse, "event_id", row -> List.of(row.id()));
  public static final KeyedTable<Membership> MEMBERSHIPS =
      new KeyedTable<>(
          TableName.MEMBERSHIPS,
          RowParsers::membership,
          "index_id, security_id, added",
          row -> List.of(row.index(), row.security(), row.added()));
  public static final KeyedTable<FxRow> FX =
      new KeyedTable<>(
          TableName.FX,
          RowParsers::rate,
          "currency, date",
          row -> List.of(row.currency(), row.date()));
  public static final KeyedTable<WithholdingRow> WITHHOLDING =
      new KeyedTable<>(
          TableName.WITHHOLDING, RowParsers::withholding, "country", row -> List.of(row.country()));
  public static final KeyedTable<Closure> CLOSURES =
      new KeyedTable<>(
          TableName.CLOSURES,
          RowParsers::closure,
          "country, date",
          row -> List.of(row.country(), row.date()));
  public static final KeyedTable<ReviewDatesRow> REVIEW_DATES =
      new KeyedTable<>(
          TableName.REVIEW_DATES,
          RowParsers::reviewDates,
          "index_id, period",
          row -> List.of(row.index(), row.override().period()));

  /** The sound rows of some files, each once. {@code counted} hears how many rows each file has. */
  public List<Sourced<T>> read(
      List<Path> files, long batch, Faults faults, BiConsumer<Path, Long> counted) {
    Map<List<?>, Sourced<T>> rows = new LinkedHashMap<>();
    for (Path file : files) {
      long count =
          new TableFile(file, name, faults)
              .read(
                  batch,
                  parser,
                  next -> {
                    List<?> id = key.apply(next.row());
                    Sourced<T> first = rows.putIfAbsent(id, next);
                    if (first != null && !first.row().equals(next.row())) {
                      faults.add(
                          new Fault(
                              next.file(),
                              next.line(),
                              keyColumns,
                              id.stream().map(Object::toString).collect(Collectors.joining(", ")),
                              "differs from %s, line %s; expected one row, or exact repeats"
                                  .formatted(first.file(), first.line())));
                    }
                  });
      counted.accept(file, count);
    }
    return List.copyOf(rows.values());
  }
}
