package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * A constituent as another calculator gives it. What it leaves out is taken to be ours.
 *
 * @param basis null for whichever fits
 * @param currency the unit of {@code price} and {@code perUsd}; null for the security's own
 */
public record OtherConstituent(
    IndexId index,
    LocalDate date,
    SecurityId security,
    @Nullable Basis basis,
    @Nullable Double shares,
    @Nullable Double fif,
    @Nullable Double cappingFactor,
    @Nullable Double price,
    @Nullable CurrencyCode currency,
    @Nullable Double perUsd,
    @Nullable Double weight) {
  /** The same row under our id for its security. */
  public OtherConstituent as(SecurityId ours) {
    return new OtherConstituent(
        index, date, ours, basis, shares, fif, cappingFactor, price, currency, perUsd, weight);
  }
}
