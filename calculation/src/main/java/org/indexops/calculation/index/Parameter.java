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
  PRICE_MOVE_WARNING(Unit.RATIO, "0.25", "0", "100"),
  PRICE_MOVE_HOLD_FACTOR(Unit.RATIO, "5", "1", "1000000"),
  SP_NOTICE_DAYS(Unit.DAYS, "5", "1", "15"),
  SP_LEAST_NOTICE_DAYS(Unit.DAYS, "4", "1", "15"),
  SP_MOST_NOTICE_DAYS(Unit.DAYS, "7", "1", "15"),
  PRIVATE_DATA_DUE_DAYS(Unit.DAYS, "45", "0", "365"),
  PRIVATE_PUBLISH_DAYS(Unit.DAYS, "60", "0", "365");

  private enum Unit {
    DAYS,
    RATIO
  }

  private final Unit unit;
  private final BigDecimal standard;
  private final BigDecimal least;
  private final BigDecimal most;

  Parameter(Unit unit, String standard, String least, String most) {
    this.unit = unit;
    this.standard = new BigDecimal(standard);
    this.least = new BigDecimal(least);
    this.most = new BigDecimal(most);
  }

  public BigDecimal defaultValue() {
    return standard;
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
