package org.indexops.calculation.market;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;

/** One row of the weights table: a fraction of the index after that day's close. */
public record SuppliedWeight(IndexId index, LocalDate date, SecurityId security, double weight) {}
