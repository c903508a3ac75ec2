package org.indexops.db.freeze;

import static org.indexops.db.jooq.Tables.FREEZE_ACT;
import static org.indexops.db.jooq.Tables.FREEZE_EVIDENCE;
import static org.indexops.db.jooq.Tables.FREEZE_REVIEW;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.freeze.EvidencePack;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.FreezeEvidenceRecord;
import org.indexops.db.jooq.tables.records.FreezeReviewRecord;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Each review's evidence, decisions and responses. */
public record FreezeStore(DSLContext sql) {

  public void open(IndexId family, int year, EvidencePack evidence) {
    Optional<MarketEstimate> estimate = Optional.ofNullable(evidence.estimate());
    sql.executeInsert(
        new FreezeReviewRecord(
            family.value(),
            year,
            evidence.date(),
            estimate.map(MarketEstimate::date).orElse(null),
            estimate.map(MarketEstimate::size).orElse(null),
            estimate.map(known -> known.currency().code()).orElse(null),
            evidence.coverage()));
    for (EvidencePack.QuarterEvidence quarter : evidence.quarters()) {
      Participation members = quarter.participation();
      sql.executeInsert(
          new FreezeEvidenceRecord(
              family.value(),
              year,
              quarter.quarter().toString(),
              quarter.monthsRestated(),
              quarter.meanRestatement(),
              quarter.largestRestatement(),
              members.portfolios(),
              members.joined(),
              members.joinedWithHistory()));
    }
  }

  public void add(IndexId family, int year, FreezeAct act) {
    sql.insertInto(FREEZE_ACT)
        .set(FREEZE_ACT.FAMILY_ID, family.value())
        .set(FREEZE_ACT.YEAR, year)
        .set(FREEZE_ACT.KIND, act.kind().code())
        .set(FREEZE_ACT.BUSINESS_DATE, act.date())
        .set(FREEZE_ACT.ACTOR, act.by())
        .set(FREEZE_ACT.STATEMENT, act.text())
        .set(FREEZE_ACT.UNTIL, act.until())
        .set(FREEZE_ACT.RESPONDENT, act.respondent())
        .execute();
  }

  /** The day on which a freeze takes effect, once one is decided. */
  public Optional<LocalDate> frozenFrom(IndexId family) {
    return sql.select(FREEZE_ACT.UNTIL)
        .from(FREEZE_ACT)
        .where(
            FREEZE_ACT.FAMILY_ID.eq(family.value()),
            FREEZE_ACT.KIND.eq(FreezeAct.Kind.FREEZE.code()))
        .fetchOptional(FREEZE_ACT.UNTIL);
  }

  /** Oldest first. */
  public List<FreezeCase> of(IndexId family) {
    Map<Integer, List<FreezeAct>> acts =
        sql.selectFrom(FREEZE_ACT)
            .where(FREEZE_ACT.FAMILY_ID.eq(family.value()))
            .orderBy(FREEZE_ACT.ACT_ID)
            .fetchGroups(
                FREEZE_ACT.YEAR,
                row ->
                    new FreezeAct(
                        Coded.parse(FreezeAct.Kind.class, row.getKind()),
                        row.getBusinessDate(),
                        row.getActor(),
                        row.getStatement(),
                        row.getUntil(),
                        row.getRespondent()));
    Map<Integer, List<EvidencePack.QuarterEvidence>> quarters =
        sql.selectFrom(FREEZE_EVIDENCE)
            .where(FREEZE_EVIDENCE.FAMILY_ID.eq(family.value()))
            .orderBy(FREEZE_EVIDENCE.QUARTER)
            .fetchGroups(
                FREEZE_EVIDENCE.YEAR,
                row ->
                    new EvidencePack.QuarterEvidence(
                        Quarter.parse(row.getQuarter()),
                        row.getMonthsRestated(),
                        row.getMeanRestatement(),
                        row.getLargestRestatement(),
                        new Participation(
                            row.getPortfolios(), row.getJoined(), row.getJoinedWithHistory())));
    return sql.selectFrom(FREEZE_REVIEW)
        .where(FREEZE_REVIEW.FAMILY_ID.eq(family.value()))
        .orderBy(FREEZE_REVIEW.YEAR)
        .fetch(
            row ->
                new FreezeCase(
                    row.getYear(),
                    new EvidencePack(
                        row.getAssessedOn(),
                        estimate(row),
                        row.getCoverage(),
                        quarters.getOrDefault(row.getYear(), List.of())),
                    acts.getOrDefault(row.getYear(), List.of())));
  }

  private static @Nullable MarketEstimate estimate(FreezeReviewRecord row) {
    return row.getEstimateDate() == null
        ? null
        : new MarketEstimate(
            row.getEstimateDate(),
            row.getEstimateSize(),
            new CurrencyCode(row.getEstimateCurrency()));
  }
}
