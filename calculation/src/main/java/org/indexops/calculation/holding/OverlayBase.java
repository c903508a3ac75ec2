package org.indexops.calculation.holding;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.security.CurrencyCode;

/**
 * The close from which an overlay's level is reckoned: for a hedge the month's start, and for a
 * decrement the last published day.
 *
 * @param level the overlay's at that close
 * @param growth the parent's latest level over its level at that close
 * @param exposures the currencies that a hedge sold at that close, in order of code
 */
public record OverlayBase(LocalDate date, double level, double growth, List<Exposure> exposures) {

  /**
   * One major currency's part of the parent.
   *
   * @param spot in units per the overlay's currency
   */
  public record Exposure(CurrencyCode currency, double weight, double spot) {}

  public OverlayBase {
    exposures = List.copyOf(exposures);
  }

  /** After one more day of the parent's. */
  public OverlayBase grownBy(double factor) {
    return new OverlayBase(date, level, growth * factor, exposures);
  }
}
