package org.indexops.calculation.index;

import java.time.LocalDate;
import java.time.YearMonth;

/** A running family's move to another edition, whose first close is that of {@code effective}. */
public record EditionChange(GimiEdition from, GimiEdition to, LocalDate effective) {
  /** The move falls between two reviews, and before the month of the later one. */
  GimiEdition of(YearMonth review) {
    return effective.isBefore(review.atDay(1)) ? to : from;
  }
}
