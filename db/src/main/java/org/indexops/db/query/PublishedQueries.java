package org.indexops.db.query;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.CURRENT_LEVEL;
import static org.indexops.db.jooq.Tables.INDEX_CHANGE;
import static org.indexops.db.jooq.Tables.NOTICE;
import static org.indexops.db.jooq.Tables.RESTATED_LEVEL;
import static org.indexops.db.jooq.Tables.WITHHELD_DAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.correction.RestatementStore;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** What clients have been given, and so what anyone who logs in may see. */
public record PublishedQueries(DSLContext sql) {
  /** A notice, less its text. */
  public record NoticeLine(
      long noticeId, LocalDate date, String indexId, String title, String name) {}

  /** A notice's text. */
  public record NoticeText(
      long id, LocalDate date, String family, String subject, String html, String text) {}

  /** A change that has taken effect. */
  public record ChangeLine(
      LocalDate effective,
      String indexId,
      String securityId,
      String change,
      String cause,
      @Nullable LocalDate announced,
      String reason) {}

  /** One day's levels in one currency. An overlay has only one of the three. */
  public record LevelLine(
      LocalDate date,
      String currency,
      @Nullable Double price,
      @Nullable Double gross,
      @Nullable Double net,
      @Nullable Integer decimals,
      boolean restated)
      implements PublishedLevels {
    public LevelLine published(PublishedAs quoted) {
      return new LevelLine(
          date,
          currency,
          PublishedLevels.rounded(price, quoted),
          PublishedLevels.rounded(gross, quoted),
          PublishedLevels.rounded(net, quoted),
          quoted.decimals(),
          restated);
    }

    /** The price level, or an overlay's only one. */
    public double headline() {
      return requireNonNull(price != null ? price : gross != null ? gross : net);
    }
  }

  public RowSource<NoticeLine> notices() {
    return notices(DSL.noCondition());
  }

  /** A family's, by how their names begin. */
  public RowSource<NoticeLine> notices(IndexId family, String beginning) {
    return notices(NOTICE.FAMILY_ID.eq(family.value()).and(NOTICE.NAME.startsWith(beginning)));
  }

  private RowSource<NoticeLine> notices(Condition which) {
    return new SqlListing<>(
        sql,
        NoticeLine.class,
        DSL.select(
                NOTICE.NOTICE_ID,
                NOTICE.BUSINESS_DATE,
                NOTICE.FAMILY_ID,
                NOTICE.SUBJECT,
                NOTICE.NAME)
            .from(NOTICE)
            .where(which),
        List.of(1, 0));
  }

  public Optional<NoticeText> notice(long id) {
    return sql.selectFrom(NOTICE)
        .where(NOTICE.NOTICE_ID.eq(id))
        .fetchOptional(
            row ->
                new NoticeText(
                    row.getNoticeId(),
                    row.getBusinessDate(),
                    row.getFamilyId(),
                    row.getSubject(),
                    row.getHtml(),
                    row.getPlainText()));
  }

  public Optional<Long> noticeId(IndexId family, String name) {
    return sql.select(NOTICE.NOTICE_ID)
        .from(NOTICE)
        .where(NOTICE.FAMILY_ID.eq(family.value()), NOTICE.NAME.eq(name))
        .fetchOptional(NOTICE.NOTICE_ID);
  }

  public RowSource<ChangeLine> changes(IndexId index) {
    return changes(INDEX_CHANGE.INDEX_ID.eq(index.value()));
  }

  public RowSource<ChangeLine> changes(SecurityId security) {
    return changes(INDEX_CHANGE.SECURITY_ID.eq(security.value()));
  }

  public RowSource<LevelLine> levels(IndexId family, IndexId index, String currency) {
    return new SqlListing<>(sql, LevelLine.class, series(family, index, currency), List.of(0));
  }

  /** The later first. */
  public List<LevelLine> lastTwoLevels(IndexId family, IndexId index, String currency) {
    return series(family, index, currency)
        .orderBy(CURRENT_LEVEL.BUSINESS_DATE.desc())
        .limit(2)
        .fetchInto(LevelLine.class);
  }

  private org.jooq.SelectConditionStep<?> series(IndexId family, IndexId index, String currency) {
    return sql.select(
            CURRENT_LEVEL.BUSINESS_DATE,
            CURRENT_LEVEL.CURRENCY,
            CURRENT_LEVEL.PRICE,
            CURRENT_LEVEL.GROSS,
            CURRENT_LEVEL.NET,
            DSL.castNull(Integer.class).as("decimals"),
            DSL.field(
                    CURRENT_LEVEL.BUSINESS_DATE.in(
                        DSL.select(RESTATED_LEVEL.BUSINESS_DATE)
                            .from(RESTATED_LEVEL)
                            .where(
                                RESTATED_LEVEL.FAMILY_ID.eq(family.value()),
                                RESTATED_LEVEL.INDEX_ID.eq(index.value()),
                                RESTATED_LEVEL.CURRENCY.eq(currency))))
                .as("restated"))
        .from(CURRENT_LEVEL)
        .where(
            levelsOf(family),
            CURRENT_LEVEL.INDEX_ID.eq(index.value()),
            CURRENT_LEVEL.CURRENCY.eq(currency));
  }

  /** Those of some securities that have entered or left any of the indexes. */
  public Set<String> heldAmong(List<IndexId> indexes, List<String> securities) {
    return sql.selectDistinct(INDEX_CHANGE.SECURITY_ID)
        .from(INDEX_CHANGE)
        .where(
            INDEX_CHANGE.SECURITY_ID.in(securities),
            INDEX_CHANGE.INDEX_ID.in(indexes.stream().map(IndexId::value).toList()))
        .fetchSet(INDEX_CHANGE.SECURITY_ID);
  }

  /** Whether a security has ever been a constituent. */
  public boolean hasBeenHeld(SecurityId security) {
    return sql.fetchExists(INDEX_CHANGE, INDEX_CHANGE.SECURITY_ID.eq(security.value()));
  }

  /** A withheld day only carries the chain, and is left out. */
  static Condition levelsOf(IndexId family) {
    return CURRENT_LEVEL
        .FAMILY_ID
        .eq(family.value())
        .and(
            CURRENT_LEVEL.BUSINESS_DATE.notIn(
                DSL.select(WITHHELD_DAY.BUSINESS_DATE)
                    .from(WITHHELD_DAY)
                    .where(WITHHELD_DAY.FAMILY_ID.eq(family.value()))));
  }

  private RowSource<ChangeLine> changes(Condition which) {
    return new SqlListing<>(
        sql,
        ChangeLine.class,
        DSL.select(
                INDEX_CHANGE.EFFECTIVE,
                INDEX_CHANGE.INDEX_ID,
                INDEX_CHANGE.SECURITY_ID,
                INDEX_CHANGE.KIND,
                INDEX_CHANGE.CAUSE,
                INDEX_CHANGE.ANNOUNCED,
                INDEX_CHANGE.REASON)
            .from(INDEX_CHANGE)
            .where(RestatementStore.SUPERSEDED_CHANGE.not(), which),
        List.of(0, 1, 2, 3));
  }
}
