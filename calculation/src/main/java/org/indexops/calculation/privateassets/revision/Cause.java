package org.indexops.calculation.privateassets.revision;

import org.indexops.calendars.cycle.Coded;

/**
 * Why months were restated or a series' composition changed. It points to no portfolio or asset.
 */
public enum Cause implements Coded {
  /** Valuations that the publication before lacked have come. */
  LATE_DATA,
  /** Assets that are still held have no valuation for the quarter yet. */
  MISSING_DATA,
  CORRECTED_VALUATION,
  /** An asset's portfolio or currency, or that it was sold. */
  CORRECTED_DETAILS,
  ENTRY,
  EXIT,
  RECLASSIFICATION,
  EXCHANGE_RATES,
  /** A series is shown or withheld differently although its own data stands still. */
  CONFIDENTIALITY
}
