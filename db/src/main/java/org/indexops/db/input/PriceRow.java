package org.indexops.db.input;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** A row of {@code prices}. */
public record PriceRow(
    LocalDate date, SecurityId security, double close, @Nullable Double volume) {}
