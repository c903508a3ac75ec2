package org.indexops.db.levels;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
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
        .column(number("price"), level -> level.published(Variant.PRICE))
        .column(number("gross"), level -> level.published(Variant.GROSS))
        .column(number("net"), level -> level.published(Variant.NET))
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
    return row -> {
      IndexId index = new IndexId(row.getString(1));
      LocalDate day = row.getObject(2, LocalDate.class);
      SeriesCurrency currency = currencies.computeIfAbsent(row.getString(3), SeriesCurrency::parse);
      Double price = row.getObject(4, Double.class);
      Double gross = row.getObject(5, Double.class);
      Double net = row.getObject(6, Double.class);
      if (price != null && gross != null && net != null) {
        return new Level(index, day, currency, price, gross, net, row.getObject(7, Double.class));
      }
      Variant only = price != null ? Variant.PRICE : gross != null ? Variant.GROSS : Variant.NET;
      return Level.single(
          index,
          day,
          currency,
          only,
          requireNonNull(price != null ? price : gross != null ? gross : net));
    };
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
