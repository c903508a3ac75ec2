package org.indexops.db.levels;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Level;
import org.indexops.db.Copy;
import org.indexops.db.Rows;
import org.jooq.Field;
import org.jooq.Table;

/** The columns that first, restated and current levels share, in one of those tables. */
record LevelColumns(Table<?> table) {
  Copy<Level> copy(IndexId family) {
    return Copy.<Level>into(table)
        .column(text("family_id"), level -> family.value())
        .column(day(), Level::date)
        .column(text("index_id"), level -> level.index().value())
        .column(text("currency"), level -> level.currency().toString())
        .column(number("price"), Level::price)
        .column(number("gross"), Level::gross)
        .column(number("net"), Level::net)
        .column(number("market_value"), Level::marketValue);
  }

  /** To be read by {@link #reader}. */
  List<Field<?>> selected() {
    return List.of(
        text("index_id"),
        day(),
        text("currency"),
        number("price"),
        number("gross"),
        number("net"),
        number("market_value"));
  }

  static Rows.RowReader<Level> reader() {
    Map<String, SeriesCurrency> currencies = new HashMap<>();
    return row ->
        new Level(
            new IndexId(row.getString(1)),
            row.getObject(2, LocalDate.class),
            currencies.computeIfAbsent(row.getString(3), SeriesCurrency::parse),
            row.getDouble(4),
            row.getDouble(5),
            row.getDouble(6),
            row.getObject(7, Double.class));
  }

  private Field<LocalDate> day() {
    return requireNonNull(table.field("business_date", LocalDate.class));
  }

  private Field<String> text(String name) {
    return requireNonNull(table.field(name, String.class));
  }

  private Field<Double> number(String name) {
    return requireNonNull(table.field(name, Double.class));
  }
}
