package org.indexops.db.input;

import java.time.LocalDate;
import org.indexops.calculation.security.CurrencyCode;

/** A row of {@code fx}. */
public record FxRow(LocalDate date, CurrencyCode currency, double perUsd) {}
