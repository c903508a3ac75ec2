package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.FREEZE_ACT;
import static org.indexops.db.jooq.Tables.FREEZE_EVIDENCE;
import static org.indexops.db.jooq.Tables.FREEZE_REVIEW;
import static org.indexops.db.jooq.Tables.NOTICE;
import static org.indexops.db.jooq.Tables.PRIVATE_RESTATEMENT;
import static org.indexops.db.jooq.Tables.PRIVATE_RETURN;
import static org.indexops.db.jooq.Tables.PRIVATE_SUBMISSION;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** One calculation of the private index. Returns are in percent, and a withheld month has none. */
public record PrivateQueries(DSLContext sql) {
  /** One series' month. */
  public record ReturnLine(
      String segment,
      LocalDate monthEnd,
      @Nullable Double totalReturn,
      @Nullable Double capitalGrowth,
      @Nullable Double incomeReturn,
      @Nullable Double level,
      @Nullable String withheld,
      @Nullable Double quarterlyReturn,
      @Nullable Double annualReturn,
      @Nullable Integer decimals)
      implements PublishedLevels {}

  /** A notice that goes to clients with a publication. */
  public record NoticeText(String name, String subject, String html, String text) {}

  /** A month that differs from the publication before. */
  public record RestatedLine(
      String segment,
      LocalDate monthEnd,
      String kind,
      @Nullable Double oldReturn,
      @Nullable Double newReturn,
      @Nullable Double basisPoints) {}

  /** The late or corrected data behind restatements. */
  public record SubmissionLine(
      int number,
      String kind,
      @Nullable String portfolio,
      @Nullable LocalDate receivedOn,
      String assets) {}

  /** One quarter of a freeze review's evidence. */
  public record EvidenceLine(
      int year,
      String quarter,
      int monthsRestated,
      double meanRestatement,
      double largestRestatement,
      int portfolios,
      int joined,
      @Nullable Double coverage,
      @Nullable Double marketSize,
      @Nullable String marketCurrency,
      @Nullable LocalDate estimateDate) {}

  /** A committee's decision, or a response to its consultation. */
  public record ActLine(
      LocalDate date,
      int year,
      String kind,
      String actor,
      @Nullable String respondent,
      @Nullable LocalDate until,
      String statement) {}

  /** The latest month first. */
  public List<ReturnLine> returns(long publication, PublishedAs quoted) {
    return sql.selectFrom(PRIVATE_RETURN)
        .where(PRIVATE_RETURN.PUBLICATION_ID.eq(publication))
        .orderBy(
            PRIVATE_RETURN.MONTH_END.desc(),
            DSL.field(PRIVATE_RETURN.SEGMENT.ne("Global")),
            DSL.field(PRIVATE_RETURN.WITHHELD.isNotNull()),
            PRIVATE_RETURN.SEGMENT)
        .fetch(
            row ->
                new ReturnLine(
                    row.getSegment(),
                    row.getMonthEnd(),
                    row.getTotalReturn(),
                    row.getCapitalGrowth(),
                    row.getIncomeReturn(),
                    PublishedLevels.rounded(row.getLevel(), quoted),
                    row.getWithheld(),
                    row.getQuarterlyReturn(),
                    row.getAnnualReturn(),
                    quoted.decimals()));
  }

  /** As they were issued, in that order. */
  public List<NoticeText> notices(IndexId family, Collection<String> names) {
    return sql.select(NOTICE.NAME, NOTICE.SUBJECT, NOTICE.HTML, NOTICE.PLAIN_TEXT)
        .from(NOTICE)
        .where(NOTICE.FAMILY_ID.eq(family.value()), NOTICE.NAME.in(names))
        .orderBy(NOTICE.NOTICE_ID)
        .fetchInto(NoticeText.class);
  }

  public List<RestatedLine> restatements(long publication) {
    return sql.select(
            PRIVATE_RESTATEMENT.SEGMENT,
            PRIVATE_RESTATEMENT.MONTH_END,
            PRIVATE_RESTATEMENT.KIND,
            PRIVATE_RESTATEMENT.OLD_RETURN,
            PRIVATE_RESTATEMENT.NEW_RETURN,
            PRIVATE_RESTATEMENT.NEW_RETURN.minus(PRIVATE_RESTATEMENT.OLD_RETURN).times(100))
        .from(PRIVATE_RESTATEMENT)
        .where(PRIVATE_RESTATEMENT.PUBLICATION_ID.eq(publication))
        .orderBy(PRIVATE_RESTATEMENT.SEGMENT, PRIVATE_RESTATEMENT.MONTH_END)
        .fetchInto(RestatedLine.class);
  }

  public List<SubmissionLine> submissions(long publication) {
    return sql.selectFrom(PRIVATE_SUBMISSION)
        .where(PRIVATE_SUBMISSION.PUBLICATION_ID.eq(publication))
        .orderBy(PRIVATE_SUBMISSION.NUMBER)
        .fetch(
            row ->
                new SubmissionLine(
                    row.getNumber(),
                    row.getKind(),
                    row.getPortfolioId(),
                    row.getReceivedOn(),
                    String.join(", ", row.getAssets())));
  }

  public List<EvidenceLine> evidence(IndexId family) {
    return sql.select(
            FREEZE_EVIDENCE.YEAR,
            FREEZE_EVIDENCE.QUARTER,
            FREEZE_EVIDENCE.MONTHS_RESTATED,
            FREEZE_EVIDENCE.MEAN_RESTATEMENT,
            FREEZE_EVIDENCE.LARGEST_RESTATEMENT,
            FREEZE_EVIDENCE.PORTFOLIOS,
            FREEZE_EVIDENCE.JOINED,
            FREEZE_REVIEW.COVERAGE,
            FREEZE_REVIEW.ESTIMATE_SIZE,
            FREEZE_REVIEW.ESTIMATE_CURRENCY,
            FREEZE_REVIEW.ESTIMATE_DATE)
        .from(FREEZE_EVIDENCE)
        .join(FREEZE_REVIEW)
        .onKey()
        .where(FREEZE_EVIDENCE.FAMILY_ID.eq(family.value()))
        .orderBy(FREEZE_EVIDENCE.YEAR.desc(), FREEZE_EVIDENCE.QUARTER.desc())
        .fetchInto(EvidenceLine.class);
  }

  public List<ActLine> acts(IndexId family) {
    return sql.select(
            FREEZE_ACT.BUSINESS_DATE,
            FREEZE_ACT.YEAR,
            FREEZE_ACT.KIND,
            FREEZE_ACT.ACTOR,
            FREEZE_ACT.RESPONDENT,
            FREEZE_ACT.UNTIL,
            FREEZE_ACT.STATEMENT)
        .from(FREEZE_ACT)
        .where(FREEZE_ACT.FAMILY_ID.eq(family.value()))
        .orderBy(FREEZE_ACT.ACT_ID.desc())
        .fetchInto(ActLine.class);
  }
}
