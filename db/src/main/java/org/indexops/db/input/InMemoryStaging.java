package org.indexops.db.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.NoDatabase;

/** Gathers one folder's prices in memory, for a load that has no database. */
public final class InMemoryStaging extends PriceStaging {
  private final Map<SecurityId, PriceColumn> columns = new HashMap<>();
  private final RepeatingKeys<SecurityId, PriceColumn> arriving = new RepeatingKeys<>();
  private final List<Conflict> conflicts = new ArrayList<>();
  private LocalDate date = LocalDate.EPOCH;
  private int day;

  public InMemoryStaging() {
    super(NoDatabase.SQL);
  }

  @Override
  public boolean storeIfAllNew(Consumer<Sink> files) {
    files.accept(this::stage);
    arriving
        .values()
        .forEach(column -> columns.put(column.security(), column.sorted(conflicts::add)));
    return true;
  }

  @Override
  public long stage(int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    AtomicLong rows = new AtomicLong();
    source.accept(
        price -> {
          add(file, price.line(), price.row());
          rows.setPlain(rows.getPlain() + 1);
        });
    return rows.getPlain();
  }

  @Override
  public void forEachConflict(Consumer<Conflict> action) {
    conflicts.stream()
        .sorted(Comparator.comparingInt(Conflict::file).thenComparingInt(Conflict::line))
        .forEach(action);
  }

  /** {@code fileNames} gives a file's name by its number in the batch. */
  public InMemoryPrices prices(
      long batch, Inputs rows, ReferenceData data, IntFunction<String> fileNames) {
    return new InMemoryPrices(batch, columns, Sourced.rows(rows.events()), data, fileNames);
  }

  private void add(int file, int line, PriceRow row) {
    if (!row.date().equals(date)) {
      date = row.date();
      day = Math.toIntExact(date.toEpochDay());
    }
    PriceColumn column = arriving.get(row.security());
    if (column == null) {
      column = arriving.add(row.security(), new PriceColumn(row.security(), file));
    }
    column.add(file, line, day, row);
  }
}
