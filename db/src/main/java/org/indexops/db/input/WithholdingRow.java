package org.indexops.db.input;

import org.indexops.calendars.market.Country;

/** A row of {@code withholding}. */
public record WithholdingRow(Country country, double rate) {}
