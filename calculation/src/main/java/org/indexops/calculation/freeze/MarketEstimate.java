package org.indexops.calculation.freeze;

import java.time.LocalDate;
import org.indexops.calculation.security.CurrencyCode;

/** The user's estimate of the whole market's enterprise value, known from its date. */
public record MarketEstimate(LocalDate date, double size, CurrencyCode currency) {}
