package org.indexops.calculation.aids;

import org.indexops.calendars.cycle.Coded;

/** The shareholder types of Appendix II. */
public enum HolderType implements Coded {
  GOVERNMENT,
  COMPANY,
  TREASURY,
  BANK,
  OFFICER,
  EMPLOYEE,
  INDIVIDUAL,
  FUND,
  BROKER,
  PENSION_FUND,
  INSURER,
  SOCIAL_SECURITY,
  TRUST_BANK,
  DEPOSITARY;

  boolean isStrategic() {
    return switch (this) {
      case GOVERNMENT, COMPANY, TREASURY, BANK, OFFICER, EMPLOYEE -> true;
      default -> false;
    };
  }
}
