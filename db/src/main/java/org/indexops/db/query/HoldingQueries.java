package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.CURRENT_LEVEL;
import static org.indexops.db.jooq.Tables.HOLDING;
import static org.indexops.db.jooq.Tables.MARKED_PRICE;
import static org.indexops.db.jooq.Tables.SNAPSHOT;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.holding.PartialSnapshots;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Holdings and levels as they were published. */
public record HoldingQueries(DSLContext sql) {
  /** One security in one index. */
  public record Held(
      String indexId,
      String securityId,
      double shares,
      BigDecimal fif,
      double cappingFactor,
      double weight) {}

  /** One series on one day. It may be a slice of an index, which has no page of its own. */
  public record SeriesLine(
      String series,
      String currency,
      LocalDate date,
      @Nullable Double price,
      @Nullable Double gross,
      @Nullable Double net,
      @Nullable Integer decimals)
      implements PublishedLevels {

    public SeriesLine published(PublishedAs quoted) {
      return new SeriesLine(
          series,
          currency,
          date,
          PublishedLevels.rounded(price, quoted),
          PublishedLevels.rounded(gross, quoted),
          PublishedLevels.rounded(net, quoted),
          quoted.decimals());
    }
  }

  public List<Held> of(long snapshot, IndexId index) {
    return held(
        new PartialSnapshots(sql).holdings(snapshot).and(HOLDING.INDEX_ID.eq(index.value())));
  }

  /** The closes at which an index's members were last counted. */
  public Map<SecurityId, Quote> quotes(long snapshot, IndexId index) {
    PartialSnapshots parts = new PartialSnapshots(sql);
    return sql.select(
            MARKED_PRICE.SECURITY_ID,
            MARKED_PRICE.PRICE,
            MARKED_PRICE.CURRENCY,
            MARKED_PRICE.PRICE_DATE)
        .from(MARKED_PRICE)
        .join(HOLDING)
        .on(HOLDING.SECURITY_ID.eq(MARKED_PRICE.SECURITY_ID))
        .where(
            MARKED_PRICE.SNAPSHOT_ID.eq(parts.baseOf(snapshot)),
            parts.holdings(snapshot),
            HOLDING.INDEX_ID.eq(index.value()))
        .fetchMap(
            row -> new SecurityId(row.value1()),
            row -> new Quote(row.value2(), new CurrencyCode(row.value3()), row.value4()));
  }

  /** After the family's last close. */
  public List<Held> of(Family family, SecurityId security) {
    long latest =
        sql.select(SNAPSHOT.SNAPSHOT_ID)
            .from(SNAPSHOT)
            .where(SNAPSHOT.FAMILY_ID.eq(family.id().value()))
            .orderBy(SNAPSHOT.BUSINESS_DATE.desc(), SNAPSHOT.SNAPSHOT_ID.desc())
            .limit(1)
            .fetchOptional(SNAPSHOT.SNAPSHOT_ID)
            .orElse(0L);
    return held(
        new PartialSnapshots(sql)
            .holdings(latest)
            .and(
                HOLDING.INDEX_ID.in(
                    family.indexes().stream().map(index -> index.id().value()).toList()))
            .and(HOLDING.SECURITY_ID.eq(security.value())));
  }

  public RowSource<SeriesLine> series(IndexId family, LocalDate day) {
    return new SqlListing<>(
        sql,
        SeriesLine.class,
        DSL.select(
                CURRENT_LEVEL.INDEX_ID,
                CURRENT_LEVEL.CURRENCY,
                CURRENT_LEVEL.BUSINESS_DATE,
                CURRENT_LEVEL.PRICE,
                CURRENT_LEVEL.GROSS,
                CURRENT_LEVEL.NET,
                DSL.castNull(Integer.class).as("decimals"))
            .from(CURRENT_LEVEL)
            .where(PublishedQueries.levelsOf(family), CURRENT_LEVEL.BUSINESS_DATE.eq(day)),
        List.of(0, 1));
  }

  private List<Held> held(Condition which) {
    return sql.select(
            HOLDING.INDEX_ID,
            HOLDING.SECURITY_ID,
            HOLDING.SHARES,
            HOLDING.FIF,
            HOLDING.CAPPING_FACTOR,
            HOLDING.WEIGHT)
        .from(HOLDING)
        .where(which)
        .orderBy(HOLDING.INDEX_ID)
        .fetch(org.jooq.Records.mapping(Held::new));
  }
}
