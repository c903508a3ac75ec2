package org.indexops.calculation.privateassets.disclosure;

import org.indexops.calendars.cycle.Coded;

/** Why a figure is not shown. A reason carries no count or weight, which would itself disclose. */
public enum Withheld implements Coded {
  TOO_FEW_PORTFOLIOS("too few portfolios"),
  TOO_FEW_ASSETS("too few assets"),
  DOMINANCE("one portfolio dominates"),
  NO_CAPITAL("no positive value to measure against"),
  COMPLEMENTARY("it would reveal another segment");

  private final String label;

  Withheld(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
