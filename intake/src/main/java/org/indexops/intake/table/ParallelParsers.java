package org.indexops.intake.table;

import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.reconcile.Basis;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.jspecify.annotations.Nullable;

/** Rows of another calculator's files. Where an index is given, a row may leave its own out. */
public final class ParallelParsers {
  private static final CellType<SeriesCurrency> SERIES =
      new CellType<>(SeriesCurrency::parse, SeriesCurrency.USD);
  private static final CellType<Variant> VARIANT = Cells.code(Variant.class);
  private static final CellType<Basis> BASIS = Cells.code(Basis.class);

  private static final List<String> FIGURES = List.of("shares", "weight", "price");

  private ParallelParsers() {}

  public static OtherLevel level(InputRow row, @Nullable IndexId index) {
    return new OtherLevel(
        index(row, index),
        row.get("date", Cells.DATE),
        row.optional("currency", SERIES),
        row.optional("variant", VARIANT),
        row.get("level", Cells.NOT_NEGATIVE));
  }

  public static OtherConstituent constituent(InputRow row, @Nullable IndexId index) {
    // Otherwise any title or note with a word under the ids would pass for a member.
    List<String> figures = FIGURES.stream().filter(row.columns()::contains).toList();
    if (!figures.isEmpty() && figures.stream().noneMatch(row::has)) {
      row.fault(figures.get(0), "expected a figure under " + String.join(" or ", figures));
    }
    return new OtherConstituent(
        index(row, index),
        row.get("date", Cells.DATE),
        row.get("security_id", Cells.SECURITY),
        row.optional("basis", BASIS),
        row.optional("shares", Cells.NOT_NEGATIVE),
        ratio(row, "fif"),
        row.optional("capping_factor", Cells.NOT_NEGATIVE),
        row.optional("price", Cells.NOT_NEGATIVE),
        row.optional("currency", Cells.CURRENCY),
        row.optional("per_usd", Cells.POSITIVE),
        ratio(row, "weight"));
  }

  private static @Nullable Double ratio(InputRow row, String column) {
    return row.has(column) ? row.get(column, Cells.RATIO).doubleValue() : null;
  }

  private static IndexId index(InputRow row, @Nullable IndexId given) {
    if (row.has("index_id")) {
      return row.get("index_id", Cells.INDEX);
    } else if (given != null) {
      return given;
    }
    row.fault(
        "index_id",
        "expected the id of our index, in this column or under \"constants\" in feeds.yaml");
    return Cells.INDEX.standIn();
  }
}
