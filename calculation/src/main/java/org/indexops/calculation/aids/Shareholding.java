package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code shareholders}. A security's rows of one date are its whole register.
 *
 * @param loyaltyBonus the shares promised per share that is held until {@code loyaltyUntil}
 * @param strategic an analyst's finding, which overrules the type
 */
public record Shareholding(
    LocalDate date,
    SecurityId security,
    String holder,
    HolderType type,
    double shares,
    boolean foreign,
    @Nullable LocalDate lockedUntil,
    @Nullable BigDecimal loyaltyBonus,
    @Nullable LocalDate loyaltyUntil,
    @Nullable Boolean strategic) {}
