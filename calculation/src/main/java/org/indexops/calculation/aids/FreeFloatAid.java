package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** Appendix II: the free float that a register leaves. */
public final class FreeFloatAid {
  /** Both are fractions of the shares outstanding. */
  public record Estimate(BigDecimal freeFloat, BigDecimal foreignStrategic) {}

  private static final Map<String, Double> INSURERS_STRATEGIC_ABOVE =
      Map.of("FR", 0.02, "DE", 0.02, "IT", 0.02, "JP", 0.05);
  private static final BigDecimal MATERIAL_BONUS = new BigDecimal("0.2");

  private FreeFloatAid() {}

  /**
   * {@code shares} are those outstanding on the register's date. Lock-ups are judged on {@code
   * day}.
   */
  public static Finding<Estimate> of(
      List<Shareholding> register, double shares, Country country, LocalDate day) {
    if (Figures.exceeds(sum(register), shares)) {
      return Finding.undecided(
          "The register holds %s of the shares outstanding"
              .formatted(Figures.percent(sum(register) / shares)));
    }
    List<Shareholding> tied =
        register.stream().filter(stake -> isTied(stake, shares, country, day)).toList();
    String holders =
        tied.stream()
            .map(stake -> stake.holder() + " " + Figures.percent(stake.shares() / shares))
            .collect(Collectors.joining("; "));
    return Finding.of(
        new Estimate(
            BigDecimal.ONE.subtract(fraction(sum(tied), shares)),
            fraction(sum(tied.stream().filter(Shareholding::foreign).toList()), shares)),
        tied.isEmpty() ? "No holding is strategic or locked up" : "Not free: " + holders);
  }

  private static boolean isTied(Shareholding stake, double shares, Country country, LocalDate day) {
    if (lasts(stake.lockedUntil(), day)
        || (lasts(stake.loyaltyUntil(), day)
            && stake.loyaltyBonus() != null
            && stake.loyaltyBonus().compareTo(MATERIAL_BONUS) >= 0)) {
      return true;
    }
    if (stake.strategic() != null) {
      return stake.strategic();
    }
    return stake.type() == HolderType.INSURER
        ? Figures.exceeds(
            stake.shares() / shares, INSURERS_STRATEGIC_ABOVE.getOrDefault(country.code(), 1.0))
        : stake.type().isStrategic();
  }

  private static boolean lasts(@Nullable LocalDate until, LocalDate day) {
    return until != null && !until.isBefore(day);
  }

  private static double sum(List<Shareholding> stakes) {
    return stakes.stream().mapToDouble(Shareholding::shares).sum();
  }

  private static BigDecimal fraction(double part, double whole) {
    return BigDecimal.valueOf(part).divide(BigDecimal.valueOf(whole), 12, RoundingMode.HALF_EVEN);
  }
}
