package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PARALLEL_CONSTITUENT;
import static org.indexops.db.jooq.Tables.PARALLEL_LEVEL;

import java.util.Objects;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.reconcile.Basis;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.ParallelConstituentRecord;
import org.indexops.db.jooq.tables.records.ParallelLevelRecord;

/** The storage of another calculator's figures. */
final class StoredParallelRows {
  private StoredParallelRows() {}

  static StoredTable<OtherLevel> levels() {
    return StoredTable.of(
        "parallel_levels",
        PARALLEL_LEVEL,
        (batch, file, line, row) ->
            new ParallelLevelRecord(
                batch,
                file,
                line,
                row.index().value(),
                row.date(),
                Objects.toString(row.currency(), ""),
                row.variant() == null ? "" : row.variant().code(),
                row.level()),
        (ParallelLevelRecord stored) ->
            new OtherLevel(
                new IndexId(stored.getIndexId()),
                stored.getDay(),
                stored.getCurrency().isEmpty() ? null : SeriesCurrency.parse(stored.getCurrency()),
                stored.getVariant().isEmpty()
                    ? null
                    : Coded.parse(Variant.class, stored.getVariant()),
                stored.getLevel()));
  }

  static StoredTable<OtherConstituent> constituents() {
    return StoredTable.of(
        "parallel_constituents",
        PARALLEL_CONSTITUENT,
        (batch, file, line, row) ->
            new ParallelConstituentRecord(
                batch,
                file,
                line,
                row.index().value(),
                row.date(),
                row.security().value(),
                Nullables.map(row.basis(), Basis::code),
                row.shares(),
                row.fif(),
                row.cappingFactor(),
                row.price(),
                Nullables.map(row.currency(), CurrencyCode::code),
                row.perUsd(),
                row.weight()),
        (ParallelConstituentRecord stored) ->
            new OtherConstituent(
                new IndexId(stored.getIndexId()),
                stored.getDay(),
                new SecurityId(stored.getSecurityId()),
                Nullables.map(stored.getBasis(), code -> Coded.parse(Basis.class, code)),
                stored.getShares(),
                stored.getFif(),
                stored.getCappingFactor(),
                stored.getPrice(),
                Nullables.map(stored.getCurrency(), CurrencyCode::new),
                stored.getPerUsd(),
                stored.getWeight()));
  }
}
