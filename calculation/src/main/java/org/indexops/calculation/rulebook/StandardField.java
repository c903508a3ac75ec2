package org.indexops.calculation.rulebook;

import org.indexops.calendars.cycle.Coded;

/** The fields that are read or calculated from the securities, their prices and their events. */
public enum StandardField implements Field, Coded {
  SECURITY_ID(Kind.TEXT),
  COMPANY_ID(Kind.TEXT),
  SECURITY_TYPE(Kind.TEXT),
  COUNTRY(Kind.TEXT),
  REGION(Kind.TEXT),
  STATUS(Kind.TEXT),
  CURRENCY(Kind.TEXT),
  FREE_FLOAT(Kind.NUMBER),
  GICS(Kind.GICS),
  SECTOR(Kind.GICS),
  INDUSTRY_GROUP(Kind.GICS),
  INDUSTRY(Kind.GICS),
  SUB_INDUSTRY(Kind.GICS),
  PRICE(Kind.NUMBER),
  FULL_CAP(Kind.NUMBER),
  FLOAT_CAP(Kind.NUMBER),
  TRADED_VALUE(Kind.NUMBER),
  DIVIDEND_YIELD(Kind.NUMBER),
  VOLATILITY(Kind.NUMBER),
  MOMENTUM(Kind.NUMBER);

  /** What its values are. A GICS code is text that {@code in} matches by its first digits. */
  public enum Kind {
    TEXT,
    GICS,
    NUMBER
  }

  private final Kind kind;

  StandardField(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String code() {
    return Coded.super.code();
  }
}
