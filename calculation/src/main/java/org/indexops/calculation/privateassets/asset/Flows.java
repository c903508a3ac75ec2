package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What moved between a portfolio and an asset since the previous valuation (section 2.1).
 *
 * @param part is not included in the other amounts
 */
public record Flows(
    double invested, double returned, double distributions, @Nullable PartTransaction part) {
  public static final Flows NONE = new Flows(0, 0, 0, null);

  /** A change of stake. It has a date, so it is not apportioned (section 4.6.2). */
  public record PartTransaction(LocalDate date, double purchased, double sold) {}
}
