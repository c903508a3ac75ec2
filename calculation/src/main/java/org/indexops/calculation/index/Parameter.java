package org.indexops.calculation.index;

import java.math.BigDecimal;
import java.util.Optional;
import org.indexops.calendars.cycle.Coded;

/** The thresholds that a family's root may set under {@code parameters}. */
public enum Parameter implements Coded {
  REVIEW_NOTICE_DAYS(Unit.DAYS, "10", "1", "18"),
  GICS_NOTICE_DAYS(Unit.DAYS, "10", "1", "18"),
  REOPEN_LAG(Unit.DAYS, "0", "0", "30"),
  SPECIAL_DIVIDEND_THRESHOLD(Unit.RATIO, "0.05", "0", "1"),
  OFFERING_THRESHOLD(Unit.RATIO, "0.05", "0", "1"),
  EVENT_EXPECTED_DAYS(Unit.DAYS, "10", "1", "60"),
  EVENT_CONFIRMED_DAYS(Unit.DAYS, "2", "1", "60"),
  EVENT_LARGE_CHANGE(Unit.RATIO, "5000", "0", "10000000"),
  EVENT_COUNTRY_SHARE(Unit.RATIO, "0.01", "0", "1"),
  SUSPENSION_ALERT_DAYS(Unit.DAYS, "10", "1", "500"),
  PRICE_MOVE_WARNING(Unit.RATIO, "0.25", "0", "100"),
  PRICE_MOVE_HOLD_FACTOR(Unit.RATIO, "5", "1", "1000000"),
  RESTATEMENT_BASIS_POINTS(Unit.DAYS, "50", "0", "10000"),
  RESTATEMENT_MONTHS(Unit.DAYS, "12", "0", "1200"),
  MINIMUM_FIF("0.15", "1"),
  IPO_TRADING_DAY(10, 2, 60),
  IPO_DAYS_BEFORE_REVIEW(5, 0, 20),
  IPO_DAYS_AFTER_REVIEW(3, 0, 20),
  STANDARD_TARGET("0.85", "1"),
  STANDARD_QUARTERLY_COVERAGE("0.75", "1"),
  STANDARD_EXCESS_COVERAGE("0.95", "1"),
  STANDARD_QUARTERLY_SIZE("2", "100"),
  STANDARD_EARLY_SIZE("4", "100"),
  STANDARD_DELETION_SIZE("0.5", "1"),
  STANDARD_QUARTERLY_DELETION_SIZE("0.25", "1"),
  STANDARD_FOREIGN_ROOM("0.25", "1"),
  STANDARD_LOW_FIF_DEVELOPED("0.001", "1"),
  STANDARD_LOW_FIF_EMERGING("0.0015", "1"),
  STANDARD_LOW_FIF_COUNTRY("0.05", "1"),
  STANDARD_FLOAT_BUFFER("0.01", "1"),
  STANDARD_FIF_CHANGE("0.15", "1"),
  STANDARD_FIF_CHANGE_US("1000", "1000000"),
  STANDARD_FIF_CHANGE_DEVELOPED("500", "1000000"),
  STANDARD_FIF_CHANGE_EMERGING("200", "1000000"),
  STANDARD_NVDR_SHARE("0.05", "1"),
  STANDARD_GULF_SIZE("100", "1000000"),
  STANDARD_ILLIQUID_SHARE("0.1", "1"),
  GIMI_UNIVERSE_COVERAGE("0.99", "1"),
  GIMI_FLOAT_SHARE("0.5", "1"),
  GIMI_MEMBER_FLOAT_SHARE("0.6666666666666666", "1"),
  GIMI_LOW_FIF_MULTIPLE("1.8", "100"),
  GIMI_DEVELOPED_ATVR("0.2", "10"),
  GIMI_DEVELOPED_ATVR_3M("0.2", "10"),
  GIMI_DEVELOPED_DAYS_TRADED("0.9", "1"),
  GIMI_EMERGING_ATVR("0.15", "10"),
  GIMI_EMERGING_ATVR_3M("0.15", "10"),
  GIMI_EMERGING_DAYS_TRADED("0.8", "1"),
  GIMI_DEVELOPED_MEMBER_ATVR("0.133", "10"),
  GIMI_DEVELOPED_MEMBER_ATVR_3M("0.05", "10"),
  GIMI_DEVELOPED_MEMBER_DAYS_TRADED("0.8", "1"),
  GIMI_EMERGING_MEMBER_ATVR("0.1", "10"),
  GIMI_EMERGING_MEMBER_ATVR_3M("0.05", "10"),
  GIMI_EMERGING_MEMBER_DAYS_TRADED("0.7", "1"),
  GIMI_TRADING_MONTHS(3, 0, 11),
  GIMI_FOREIGN_ROOM("0.15", "1"),
  GIMI_FULL_FOREIGN_ROOM("0.25", "1"),
  GIMI_LOW_ROOM_FACTOR("0.5", "1"),
  GIMI_LARGE_COVERAGE("0.7", "1"),
  GIMI_STANDARD_COVERAGE("0.85", "1"),
  GIMI_IMI_COVERAGE("0.99", "1"),
  GIMI_COVERAGE_TOLERANCE("0.05", "1"),
  GIMI_IMI_LEAST_COVERAGE("0.985", "1"),
  GIMI_EMERGING_REFERENCE("0.5", "1"),
  GIMI_RANGE_LOW("0.5", "1"),
  GIMI_RANGE_HIGH("1", "1.15", "100"),
  GIMI_LOWER_BUFFER("0.6666666666666666", "1"),
  GIMI_UPPER_BUFFER("1", "1.5", "100"),
  GIMI_QUARTERLY_LOWER_BUFFER("0.5", "1"),
  GIMI_QUARTERLY_UPPER_BUFFER("1", "1.8", "100"),
  GIMI_QUARTERLY_FULL_SIZE("1.8", "100"),
  GIMI_QUARTERLY_FLOAT_SIZE("0.9", "100"),
  GIMI_DEVELOPED_CONTINUITY(5, 0, 1000),
  GIMI_EMERGING_CONTINUITY(3, 0, 1000),
  GIMI_CONTINUITY_PREFERENCE("1", "1.5", "100"),
  SP_MINIMUM_SIZE("100", "1000000"),
  SP_DEVELOPED_LIQUIDITY("1", "1000000"),
  SP_EMERGING_LIQUIDITY("0.5", "1000000"),
  SP_EMERGING_COUNT(15, 0, 1000),
  SP_EMERGING_PER_CLUSTER(10, 0, 1000),
  SP_ENERGY_COUNT(15, 0, 1000),
  SP_TRANSPORTATION_COUNT(30, 0, 1000),
  SP_UTILITIES_COUNT(30, 0, 1000),
  SP_ENERGY_WEIGHT("0.01", "0.2", "1"),
  SP_TRANSPORTATION_WEIGHT("0.01", "0.4", "1"),
  SP_UTILITIES_WEIGHT("0.01", "0.4", "1"),
  SP_MAXIMUM_WEIGHT("0.05", "1"),
  SP_FACTOR_STEP("0.001", "0.1", "1"),
  SP_LEAST_FACTOR("0.001", "0.1", "1"),
  SP_NOTICE_DAYS(Unit.DAYS, "5", "1", "15"),
  SP_LEAST_NOTICE_DAYS(Unit.DAYS, "4", "1", "15"),
  SP_MOST_NOTICE_DAYS(Unit.DAYS, "7", "1", "15"),
  PRIVATE_BASE_YEAR(Unit.DAYS, "2008", "1900", "2199"),
  PRIVATE_COMMUNICATION_BASE_YEAR(Unit.DAYS, "2016", "1900", "2199"),
  PRIVATE_LEAST_PORTFOLIOS(Unit.DAYS, "3", "3", "1000"),
  PRIVATE_LEAST_ASSETS(Unit.DAYS, "5", "5", "1000"),
  PRIVATE_DOMINANCE(Unit.RATIO, "0.75", "0", "0.75"),
  PRIVATE_PERCENTILE_PORTFOLIOS(Unit.DAYS, "10", "10", "1000"),
  PRIVATE_MATERIAL_CHANGE(Unit.RATIO, "0.1", "0.001", "1"),
  PRIVATE_RETURN_WARNING(Unit.RATIO, "0.25", "0", "100"),
  PRIVATE_OWNERSHIP_TOLERANCE(Unit.RATIO, "0.15", "0", "1"),
  PRIVATE_DATA_DUE_DAYS(Unit.DAYS, "45", "0", "365"),
  PRIVATE_PUBLISH_DAYS(Unit.DAYS, "60", "0", "365"),
  SPLIT_HOLD_SIZE(Unit.RATIO, "0.2", "0.01", "1000000"),
  SPLIT_HOLD_DAYS(Unit.DAYS, "10", "0", "60"),
  UNPRICED_WEIGHT(Unit.RATIO, "0.05", "0", "1"),
  SPIN_OFF_WAIT_DAYS(Unit.DAYS, "20", "0", "260"),
  PRIVATE_FREEZE_MOST_DAYS(Unit.DAYS, "365", "1", "1825"),

  GIMI_MAXIMUM_PRICE("10000", "1000000000"),
  GIMI_LIQUID_QUARTERS(4, 1, 4),
  GIMI_CHINA_SUSPENSION_DAYS(50, 1, 260),
  GIMI_LOCAL_LISTING_MULTIPLE("2", "100"),
  GIMI_LIQUIDITY_FACTOR("0.01", "0.5", "1"),
  GIMI_ILLIQUID_COUNTRY_WEIGHT("0.1", "1"),
  GIMI_ILLIQUID_FLOAT_SIZE("0.5", "100"),
  GIMI_LIQUID_REVIEWS(3, 1, 100),
  GIMI_ALERT_BOARD_MONTHS(12, 0, 120),
  GIMI_LOW_FOREIGN_ROOM("0.075", "1"),
  GIMI_LEAST_FOREIGN_ROOM("0.0375", "1"),
  GIMI_LEAST_ROOM_FACTOR("0.25", "1"),
  GIMI_ROOM_WAIT_MONTHS(12, 0, 120),
  GIMI_PRICE_RISE_20("1", "1000000"),
  GIMI_PRICE_RISE_40("2", "1000000"),
  GIMI_PRICE_RISE_60("4", "1000000"),
  GIMI_PRICE_RISE_90("5", "1000000"),
  GIMI_PRICE_RISE_120("8", "1000000"),
  GIMI_PRICE_RISE_180("15", "1000000"),
  GIMI_PRICE_RISE_250("25", "1000000"),
  GIMI_PRICE_RISE_PEERS(5, 0, 1000),
  GIMI_FIF_CHANGE_STEPS("1", "100"),
  GIMI_SHARES_CHANGE("1000", "1000000000000"),
  GIMI_SHARES_CHANGE_RATIO("0.0002", "1"),
  GIMI_FRONTIER_AVERAGE_ATVR("0.15", "10"),
  GIMI_FRONTIER_AVERAGE_MEMBER_ATVR("0.1", "10"),
  GIMI_FRONTIER_LOW_ATVR("0.05", "10"),
  GIMI_FRONTIER_LOW_MEMBER_ATVR("0.0333", "10"),
  GIMI_FRONTIER_VERY_LOW_ATVR("0.025", "10"),
  GIMI_FRONTIER_VERY_LOW_MEMBER_ATVR("0.01", "10"),
  GIMI_FRONTIER_DAYS_TRADED("0.5", "1"),
  GIMI_FRONTIER_MEMBER_DAYS_TRADED("0.1", "1"),

  GIMI_RESIZE_GROWTH("0.5", "100"),
  GIMI_RESIZE_FALL("0.33", "1"),
  GIMI_SUSPENSION_DAYS(60, 1, 2600),
  GIMI_SUSPENSION_NOTICE_DAYS(2, 1, 20),
  GIMI_RESUMPTION_DAYS(2, 1, 10),
  GIMI_CANCELLATION_MONTHS(2, 1, 2),
  GIMI_POSTPONED_UPDATES("0.005", "1"),
  GIMI_CLOSED_WEIGHT("0.2", "1"),
  GIMI_AMENDMENT_DAYS(5, 2, 18),
  GIMI_UPDATE_AMENDMENT_DAYS(3, 2, 18),

  GIMI_UNIVERSE_BAND("0.0025", "1"),
  GIMI_REFERENCE_BAND("0.02", "1"),
  GIMI_IMI_REFERENCE_BAND("0.0025", "1"),
  GIMI_LOWER_PROXIMITY("0.575", "100"),
  GIMI_UPPER_PROXIMITY("1", "100"),
  GIMI_FIRST_REDUCTION("0.05", "1"),
  GIMI_MOST_REDUCTION("0.2", "1"),
  GIMI_REDUCTION_FLOAT("0.5", "1"),
  GIMI_FREE_REMOVALS(2, 0, 1000),
  GIMI_ENTRY_BUFFER("1", "1.5", "100"),
  GIMI_FRONTIER_CONTINUITY(1, 0, 1000);

  private enum Unit {
    DAYS,
    RATIO
  }

  private final Unit unit;
  private final boolean dated;
  private final BigDecimal standard;
  private final BigDecimal least;
  private final BigDecimal most;

  /** A threshold of selection, from 0. */
  Parameter(String standard, String most) {
    this("0", standard, most);
  }

  /** A threshold of selection. */
  Parameter(String least, String standard, String most) {
    this(Unit.RATIO, standard, least, most, true);
  }

  /** A count in selection. */
  Parameter(int standard, int least, int most) {
    this(Unit.DAYS, String.valueOf(standard), String.valueOf(least), String.valueOf(most), true);
  }

  Parameter(Unit unit, String standard, String least, String most) {
    this(unit, standard, least, most, false);
  }

  Parameter(Unit unit, String standard, String least, String most, boolean dated) {
    this.dated = dated;
    this.unit = unit;
    this.standard = new BigDecimal(standard);
    this.least = new BigDecimal(least);
    this.most = new BigDecimal(most);
  }

  /** Whether the {@code thresholds} table may change it from a date. */
  public boolean isDated() {
    return dated;
  }

  public BigDecimal defaultValue() {
    return standard;
  }

  public BigDecimal least() {
    return least;
  }

  public BigDecimal most() {
    return most;
  }

  public boolean isWholeNumber() {
    return unit == Unit.DAYS;
  }

  /** Says what was expected, if the value is not allowed. */
  public Optional<String> objection(BigDecimal value) {
    boolean fits =
        value.compareTo(least) >= 0
            && value.compareTo(most) <= 0
            && (unit == Unit.RATIO || value.stripTrailingZeros().scale() <= 0);
    return fits
        ? Optional.empty()
        : Optional.of(
            "expected a %s from %s to %s"
                .formatted(unit == Unit.DAYS ? "whole number" : "number", least, most));
  }
}
