package org.indexops.db.holding;

import static org.indexops.db.jooq.Tables.MEMORY_FACTORS;

import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.jooq.tables.records.MemoryFactorsRecord;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The part of a family's memory that concerns each security's FIF. */
record FactorStore(DSLContext sql) {
  private record Row(long memory, SecurityId security, Factors factors) {
    <T> @Nullable T inUse(Function<Factors.InUse, T> part) {
      return factors.inUse() == null ? null : part.apply(factors.inUse());
    }

    <T> @Nullable T terms(Function<Terms, T> part) {
      return inUse(inUse -> part.apply(inUse.terms().terms()));
    }

    <T> @Nullable T cut(Function<Factors.RoomCut, T> part) {
      return factors.roomCut() == null ? null : part.apply(factors.roomCut());
    }
  }

  private static final Copy<Row> ROWS =
      Copy.<Row>into(MEMORY_FACTORS)
          .column(MEMORY_FACTORS.MEMORY_ID, Row::memory)
          .column(MEMORY_FACTORS.SECURITY_ID, row -> row.security().value())
          .column(MEMORY_FACTORS.TERMS_AS_OF, row -> row.inUse(inUse -> inUse.terms().asOf()))
          .column(MEMORY_FACTORS.ROW_READ_ON, row -> row.inUse(Factors.InUse::read))
          .column(MEMORY_FACTORS.SHARES, row -> row.terms(Terms::shares))
          .column(MEMORY_FACTORS.FREE_FLOAT, row -> row.terms(Terms::freeFloat))
          .column(MEMORY_FACTORS.FIF, row -> row.terms(terms -> terms.fif().value()))
          .column(MEMORY_FACTORS.FIF_BASIS, row -> row.terms(terms -> terms.rule().basis().code()))
          .column(MEMORY_FACTORS.INCLUSION, row -> row.terms(terms -> terms.rule().inclusion()))
          .column(MEMORY_FACTORS.ROOM_FACTOR, row -> row.factors().room())
          .column(MEMORY_FACTORS.ROOM_CUT_REVIEW, row -> row.cut(cut -> cut.review().toString()))
          .column(MEMORY_FACTORS.ROOM_CUT_LIMIT, row -> row.cut(Factors.RoomCut::limit))
          .column(MEMORY_FACTORS.ROOM_CUT_DELETED, row -> row.cut(Factors.RoomCut::deleted))
          .column(MEMORY_FACTORS.LIQUID_REVIEWS, row -> row.factors().liquidReviews())
          .column(MEMORY_FACTORS.ALERT_BOARD_EXIT, row -> row.factors().alertBoardExit());

  void add(long memory, Map<SecurityId, Factors> factors) {
    if (!factors.isEmpty()) {
      ROWS.stream(
          sql,
          out -> factors.forEach((security, one) -> out.accept(new Row(memory, security, one))));
    }
  }

  Map<SecurityId, Factors> read(long memory) {
    return sql.selectFrom(MEMORY_FACTORS)
        .where(MEMORY_FACTORS.MEMORY_ID.eq(memory))
        .fetchMap(row -> new SecurityId(row.getSecurityId()), FactorStore::factors);
  }

  private static Factors factors(MemoryFactorsRecord row) {
    return new Factors(
        row.getTermsAsOf() == null
            ? null
            : new Factors.InUse(new DatedTerms(row.getTermsAsOf(), terms(row)), row.getRowReadOn()),
        row.getRoomFactor(),
        row.getRoomCutReview() == null
            ? null
            : new Factors.RoomCut(
                YearMonth.parse(row.getRoomCutReview()),
                row.getRoomCutLimit(),
                row.getRoomCutDeleted()),
        row.getLiquidReviews(),
        row.getAlertBoardExit());
  }

  private static Terms terms(MemoryFactorsRecord row) {
    return new Terms(
        row.getShares(),
        row.getFreeFloat(),
        new Fif(row.getFif()),
        new FifRule(Coded.parse(FifRule.Basis.class, row.getFifBasis()), row.getInclusion()));
  }
}
