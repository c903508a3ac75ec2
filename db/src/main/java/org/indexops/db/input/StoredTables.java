package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.ATTRIBUTE_VALUE;
import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.COUNTRY_RULE;
import static org.indexops.db.jooq.Tables.DATED_THRESHOLD;
import static org.indexops.db.jooq.Tables.FORWARD_RATE;
import static org.indexops.db.jooq.Tables.FX_RATE;
import static org.indexops.db.jooq.Tables.MARKET_CLOSURE;
import static org.indexops.db.jooq.Tables.MEMBERSHIP;
import static org.indexops.db.jooq.Tables.PRIVATE_ASSET;
import static org.indexops.db.jooq.Tables.PRIVATE_MARKET_ESTIMATE;
import static org.indexops.db.jooq.Tables.PRIVATE_VALUATION;
import static org.indexops.db.jooq.Tables.REVIEW_OVERRIDE;
import static org.indexops.db.jooq.Tables.SECURITY_STATE;
import static org.indexops.db.jooq.Tables.SECURITY_TYPE;
import static org.indexops.db.jooq.Tables.SUPPLIED_WEIGHT;
import static org.indexops.db.jooq.Tables.WITHHOLDING_RATE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.policy.LiquidityClass;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.policy.SecurityTypeRow;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.reconcile.OtherConstituent;
import org.indexops.calculation.reconcile.OtherLevel;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.Tables;
import org.indexops.db.jooq.tables.records.AttributeValueRecord;
import org.indexops.db.jooq.tables.records.CountryRuleRecord;
import org.indexops.db.jooq.tables.records.DatedThresholdRecord;
import org.indexops.db.jooq.tables.records.EligibleGicsRecord;
import org.indexops.db.jooq.tables.records.ForwardRateRecord;
import org.indexops.db.jooq.tables.records.FxRateRecord;
import org.indexops.db.jooq.tables.records.MarketClosureRecord;
import org.indexops.db.jooq.tables.records.MembershipRecord;
import org.indexops.db.jooq.tables.records.PrivateMarketEstimateRecord;
import org.indexops.db.jooq.tables.records.ReviewOverrideRecord;
import org.indexops.db.jooq.tables.records.SecurityTypeRecord;
import org.indexops.db.jooq.tables.records.SuppliedWeightRecord;
import org.indexops.db.jooq.tables.records.WithholdingRateRecord;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The storage of every input table but prices. See docs/adding-a-table.md. */
public final class StoredTables {
  private static final List<StoredTable<?>> DECLARED = new ArrayList<>();

  /** Stands for no country in a key, which cannot be null. */
  private static final String EVERYWHERE = "*";

  public static final StoredTable<FxRow> FX =
      StoredTable.of(
              "fx",
              FX_RATE,
              (batch, file, line, row) ->
                  new FxRateRecord(
                      batch, file, line, row.currency().code(), row.date(), row.perUsd()),
              (FxRateRecord stored) ->
                  new FxRow(
                      stored.getDay(), new CurrencyCode(stored.getCurrency()), stored.getPerUsd()))
          .inEvidence(FX_RATE.DAY, FX_RATE.PER_USD)
          .addTo(DECLARED);

  public static final StoredTable<ForwardRow> FORWARDS =
      StoredTable.of(
              "forwards",
              FORWARD_RATE,
              (batch, file, line, row) ->
                  new ForwardRateRecord(
                      batch, file, line, row.currency().code(), row.date(), row.perUsd()),
              (ForwardRateRecord stored) ->
                  new ForwardRow(
                      stored.getDay(), new CurrencyCode(stored.getCurrency()), stored.getPerUsd()))
          .inEvidence(FORWARD_RATE.DAY, FORWARD_RATE.PER_USD)
          .addTo(DECLARED);

  public static final StoredTable<SecurityRow> SECURITIES =
      StoredTable.of(
              "securities",
              SECURITY_STATE,
              StoredSecurities::toRecord,
              StoredSecurities::fromRecord)
          .inEvidence(SECURITY_STATE.DAY, SECURITY_STATE.SHARES)
          .addTo(DECLARED);

  public static final StoredTable<WithholdingRow> WITHHOLDING =
      StoredTable.of(
              "withholding",
              WITHHOLDING_RATE,
              (batch, file, line, row) ->
                  new WithholdingRateRecord(
                      batch, file, line, row.country().code(), BigDecimal.valueOf(row.rate())),
              (WithholdingRateRecord stored) ->
                  new WithholdingRow(
                      new Country(stored.getCountry()), stored.getRate().doubleValue()))
          .inEvidence(DSL.castNull(LocalDate.class), WITHHOLDING_RATE.RATE)
          .addTo(DECLARED);

  public static final StoredTable<EventRow> EVENTS =
      StoredTable.of("events", CORPORATE_EVENT, StoredEvents::toRecord, StoredEvents::fromRecord)
          .inEvidence(
              CORPORATE_EVENT.DAY,
              CORPORATE_EVENT.TYPE,
              CORPORATE_EVENT.STATUS.eq(EventStatus.CONFIRMED.code()))
          .addTo(DECLARED);

  public static final StoredTable<Membership> MEMBERSHIPS =
      StoredTable.of(
              "memberships",
              MEMBERSHIP,
              (batch, file, line, row) ->
                  new MembershipRecord(
                      batch,
                      file,
                      line,
                      row.index().value(),
                      row.security().value(),
                      row.added(),
                      row.deleted()),
              (MembershipRecord stored) ->
                  new Membership(
                      new IndexId(stored.getIndexId()),
                      new SecurityId(stored.getSecurityId()),
                      stored.getAdded(),
                      stored.getDeleted()))
          .inForceWhere(StoredTables::notOverlappedLater)
          .addTo(DECLARED);

  public static final StoredTable<SuppliedWeight> WEIGHTS =
      StoredTable.of(
              "weights",
              SUPPLIED_WEIGHT,
              (batch, file, line, row) ->
                  new SuppliedWeightRecord(
                      batch,
                      file,
                      line,
                      row.index().value(),
                      row.date(),
                      row.security().value(),
                      row.weight()),
              (SuppliedWeightRecord stored) ->
                  new SuppliedWeight(
                      new IndexId(stored.getIndexId()),
                      stored.getDay(),
                      new SecurityId(stored.getSecurityId()),
                      stored.getWeight()))
          .inEvidence(
              SUPPLIED_WEIGHT.DAY,
              SUPPLIED_WEIGHT.SECURITY_ID.concat(" ").concat(SUPPLIED_WEIGHT.WEIGHT))
          .addTo(DECLARED);

  public static final StoredTable<AttributeValue> ATTRIBUTES =
      StoredTable.of(
              "attributes",
              ATTRIBUTE_VALUE,
              (batch, file, line, row) ->
                  new AttributeValueRecord(
                      batch,
                      file,
                      line,
                      row.security().value(),
                      row.column(),
                      row.date(),
                      row.text()),
              (AttributeValueRecord stored) ->
                  new AttributeValue(
                      stored.getDay(),
                      new SecurityId(stored.getSecurityId()),
                      stored.getName(),
                      stored.getValue()))
          .inEvidence(
              ATTRIBUTE_VALUE.DAY, ATTRIBUTE_VALUE.NAME.concat(" ").concat(ATTRIBUTE_VALUE.VALUE))
          .addTo(DECLARED);

  public static final StoredTable<Closure> CLOSURES =
      StoredTable.of(
              "closures",
              MARKET_CLOSURE,
              (batch, file, line, row) ->
                  new MarketClosureRecord(
                      batch, file, line, row.date(), row.country().code(), row.kind().code()),
              (MarketClosureRecord stored) ->
                  new Closure(
                      stored.getDay(),
                      new Country(stored.getCountry()),
                      Coded.parse(Closure.Kind.class, stored.getKind())))
          .addTo(DECLARED);

  public static final StoredTable<ReviewDatesRow> REVIEW_DATES =
      StoredTable.of(
              "review_dates",
              REVIEW_OVERRIDE,
              (batch, file, line, row) ->
                  new ReviewOverrideRecord(
                      batch,
                      file,
                      line,
                      row.index().value(),
                      row.override().period().toString(),
                      row.override().cutOff(),
                      row.override().announce(),
                      row.override().implement(),
                      row.override().universeCutOff(),
                      row.override().liquidityCutOff(),
                      Nullables.map(row.override().kind(), ReviewKind::code)),
              (ReviewOverrideRecord stored) ->
                  new ReviewDatesRow(
                      new IndexId(stored.getIndexId()),
                      new ReviewOverride(
                          YearMonth.parse(stored.getPeriod()),
                          stored.getCutOff(),
                          stored.getAnnounce(),
                          stored.getImplement(),
                          stored.getUniverseCutOff(),
                          stored.getLiquidityCutOff(),
                          Nullables.map(
                              stored.getKind(), code -> Coded.parse(ReviewKind.class, code)))))
          .addTo(DECLARED);

  public static final StoredTable<CountryRow> COUNTRIES =
      StoredTable.of(
              "countries",
              COUNTRY_RULE,
              (batch, file, line, row) ->
                  new CountryRuleRecord(
                      batch,
                      file,
                      line,
                      row.country().code(),
                      row.date(),
                      Nullables.map(row.status(), MarketStatus::code),
                      Nullables.map(row.region(), Region::code),
                      row.minimumSize(),
                      row.transitionSize(),
                      row.bySubIndustry(),
                      row.domesticSelection(),
                      row.inclusion(),
                      row.foreignListings(),
                      Nullables.map(row.liquidityClass(), LiquidityClass::code),
                      row.marketGroup()),
              (CountryRuleRecord stored) ->
                  new CountryRow(
                      stored.getDay(),
                      new Country(stored.getCountry()),
                      Nullables.map(
                          stored.getStatus(), code -> Coded.parse(MarketStatus.class, code)),
                      Nullables.map(stored.getRegion(), code -> Coded.parse(Region.class, code)),
                      stored.getMinimumSize(),
                      stored.getTransitionSize(),
                      stored.getBySubIndustry(),
                      stored.getDomesticSelection(),
                      Nullables.map(stored.getInclusion(), BigDecimal::stripTrailingZeros),
                      stored.getForeignListings(),
                      Nullables.map(
                          stored.getLiquidityClass(),
                          code -> Coded.parse(LiquidityClass.class, code)),
                      stored.getMarketGroup()))
          .addTo(DECLARED);

  public static final StoredTable<EligibleGicsRow> ELIGIBLE_GICS =
      StoredTable.of(
              "eligible_gics",
              Tables.ELIGIBLE_GICS,
              (batch, file, line, row) ->
                  new EligibleGicsRecord(
                      batch,
                      file,
                      line,
                      row.methodology().code(),
                      row.gics().code(),
                      row.date(),
                      Nullables.map(row.group(), InfrastructureGroup::code)),
              (EligibleGicsRecord stored) ->
                  new EligibleGicsRow(
                      stored.getDay(),
                      Coded.parse(MethodologyId.class, stored.getMethodology()),
                      new Gics(stored.getGics()),
                      Nullables.map(
                          stored.getSectorGroup(),
                          code -> Coded.parse(InfrastructureGroup.class, code))))
          .addTo(DECLARED);

  public static final StoredTable<SecurityTypeRow> SECURITY_TYPES =
      StoredTable.of(
              "security_types",
              SECURITY_TYPE,
              (batch, file, line, row) ->
                  new SecurityTypeRecord(
                      batch,
                      file,
                      line,
                      row.type(),
                      row.country() == null ? EVERYWHERE : row.country().code(),
                      row.date(),
                      row.eligible()),
              (SecurityTypeRecord stored) ->
                  new SecurityTypeRow(
                      stored.getDay(),
                      stored.getType(),
                      stored.getCountry().equals(EVERYWHERE)
                          ? null
                          : new Country(stored.getCountry()),
                      stored.getEligible()))
          .addTo(DECLARED);

  public static final StoredTable<ThresholdRow> THRESHOLDS =
      StoredTable.of(
              "thresholds",
              DATED_THRESHOLD,
              (batch, file, line, row) ->
                  new DatedThresholdRecord(
                      batch,
                      file,
                      line,
                      row.index().value(),
                      row.parameter().code(),
                      row.date(),
                      row.value()),
              (DatedThresholdRecord stored) ->
                  new ThresholdRow(
                      stored.getDay(),
                      new IndexId(stored.getIndexId()),
                      Coded.parse(Parameter.class, stored.getName()),
                      stored.getValue()))
          .addTo(DECLARED);

  public static final StoredTable<PrivateAsset> PRIVATE_ASSETS =
      StoredTable.of(
              "private_assets",
              PRIVATE_ASSET,
              StoredPrivateAssets::toRecord,
              StoredPrivateAssets::fromRecord)
          .asPrivate()
          .addTo(DECLARED);

  public static final StoredTable<AssetValuation> PRIVATE_VALUATIONS =
      StoredTable.of(
              "private_valuations",
              PRIVATE_VALUATION,
              StoredAssetValuations::toRecord,
              StoredAssetValuations::fromRecord)
          .asPrivate()
          .addTo(DECLARED);

  public static final StoredTable<MarketEstimate> PRIVATE_MARKET =
      StoredTable.of(
              "private_market",
              PRIVATE_MARKET_ESTIMATE,
              (batch, file, line, row) ->
                  new PrivateMarketEstimateRecord(
                      batch, file, line, row.date(), row.size(), row.currency().code()),
              (PrivateMarketEstimateRecord stored) ->
                  new MarketEstimate(
                      stored.getDay(), stored.getSize(), new CurrencyCode(stored.getCurrency())))
          .asPrivate()
          .addTo(DECLARED);

  public static final StoredTable<OtherLevel> PARALLEL_LEVELS =
      StoredParallelRows.levels().addTo(DECLARED);

  public static final StoredTable<OtherConstituent> PARALLEL_CONSTITUENTS =
      StoredParallelRows.constituents().addTo(DECLARED);

  /**
   * No index is calculated from these, and they grow by the day, so they are read only by index and
   * period.
   */
  static final List<StoredTable<?>> PARALLEL = List.of(PARALLEL_LEVELS, PARALLEL_CONSTITUENTS);

  private StoredTables() {}

  /** In the order in which they are declared. */
  public static List<StoredTable<?>> all() {
    return List.copyOf(DECLARED);
  }

  /** A correction may move a spell's start, so overlap supersedes as well as an equal key. */
  private static Condition notOverlappedLater(long batch) {
    var later = MEMBERSHIP.as("later");
    return DSL.notExists(
        DSL.selectOne()
            .from(later)
            .where(
                later.INDEX_ID.eq(MEMBERSHIP.INDEX_ID),
                later.SECURITY_ID.eq(MEMBERSHIP.SECURITY_ID),
                later.BATCH_ID.gt(MEMBERSHIP.BATCH_ID),
                later.BATCH_ID.le(batch),
                later.DELETED.isNull().or(later.DELETED.gt(MEMBERSHIP.ADDED)),
                MEMBERSHIP.DELETED.isNull().or(MEMBERSHIP.DELETED.gt(later.ADDED))));
  }
}
