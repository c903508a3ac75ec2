package org.indexops.calculation.privateassets.publication;

import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.jspecify.annotations.Nullable;

/**
 * A series' total return over a horizon in which no month is withheld.
 *
 * @param totalReturn in percent, annualised beyond twelve months
 * @param quartiles of its portfolios' returns, where there are enough of them
 */
public record Performance(
    PrivateSegment segment,
    ReturnSpan horizon,
    int months,
    double totalReturn,
    @Nullable Quartiles quartiles) {}
