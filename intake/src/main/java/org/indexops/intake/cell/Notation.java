package org.indexops.intake.cell;

import java.time.LocalDate;
import java.time.YearMonth;

/** The family of spellings that a kind of cell accepts. */
public enum Notation {
  TEXT,
  DATE,
  MONTH,
  NUMBER,
  RATIO,
  /** A number of any size, which may be a percentage; or else text. */
  NUMBER_OR_TEXT;

  static Notation of(Object example) {
    if (example instanceof LocalDate) {
      return DATE;
    }
    if (example instanceof YearMonth) {
      return MONTH;
    }
    return example instanceof Number ? NUMBER : TEXT;
  }
}
