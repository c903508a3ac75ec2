package org.indexops.calculation.aids;

import java.time.LocalDate;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code business_lines}. A security's rows of one date are its whole business, in any one
 * unit.
 */
public record BusinessLine(
    LocalDate date, SecurityId security, Gics gics, double revenue, @Nullable Double earnings) {}
