package org.indexops.calculation.market;

import java.time.LocalDate;
import org.indexops.calculation.security.CurrencyCode;

/** A security's latest close. Events after its date wait for the next one. */
public record Quote(double price, CurrencyCode currency, LocalDate date) {}
