package org.indexops.calculation.fif;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Who may hold a security's shares. All are fractions of the shares outstanding.
 *
 * @param foreignStrategic the part of the foreign limit that strategic holders have used
 * @param lif the Limited Investability Factor
 * @param nvdr shares that foreigners may hold above the limit, as non-voting depositary receipts
 */
public record Ownership(
    BigDecimal freeFloat,
    @Nullable BigDecimal foreignLimit,
    @Nullable BigDecimal foreignStrategic,
    @Nullable BigDecimal foreignRoom,
    @Nullable BigDecimal lif,
    @Nullable BigDecimal nvdr) {

  public static Ownership unrestricted(BigDecimal freeFloat) {
    return new Ownership(freeFloat, null, null, null, null, null);
  }

  /** The unused part of a limit, of which foreigners hold some. */
  public static BigDecimal room(BigDecimal limit, BigDecimal held) {
    return held.compareTo(limit) >= 0
        ? BigDecimal.ZERO
        : limit.subtract(held).divide(limit, MathContext.DECIMAL64).stripTrailingZeros();
  }

  public Ownership withNvdr(@Nullable BigDecimal changed) {
    return new Ownership(freeFloat, foreignLimit, foreignStrategic, foreignRoom, lif, changed);
  }

  public Ownership withFreeFloat(BigDecimal changed) {
    return new Ownership(changed, foreignLimit, foreignStrategic, foreignRoom, lif, nvdr);
  }
}
