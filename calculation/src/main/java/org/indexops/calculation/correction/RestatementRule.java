package org.indexops.calculation.correction;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;

/** Proposes to restate an error that is both large and recent. */
public record RestatementRule(BigDecimal basisPoints, int months) {
  /** What the rule proposes, and why. */
  public record Advice(Choice choice, String grounds) {}

  public static RestatementRule of(Facts facts) {
    return new RestatementRule(
        facts.threshold(Parameter.RESTATEMENT_BASIS_POINTS),
        facts.threshold(Parameter.RESTATEMENT_MONTHS).intValueExact());
  }

  /** Empty if no level is affected. An error is as old as the first day on which it was large. */
  public Optional<Advice> advise(Impact impact, LocalDate today) {
    return impact.effects().stream()
        .findFirst()
        .map(
            largest -> {
              String size =
                  String.format(
                      Locale.ROOT,
                      "The largest effect is %+.2f bp, on %s on %s.",
                      largest.basisPoints(),
                      largest.index(),
                      largest.date());
              String limit = basisPoints.toPlainString();
              return impact
                  .firstDayReaching(basisPoints.doubleValue())
                  .map(
                      day -> {
                        boolean recent = !day.isBefore(today.minusMonths(months));
                        return new Advice(
                            recent ? Choice.RESTATE : Choice.DO_NOT_RESTATE,
                            "%s It first reached %s bp on %s, %s the last %s months."
                                .formatted(size, limit, day, recent ? "within" : "before", months));
                      })
                  .orElseGet(
                      () ->
                          new Advice(
                              Choice.DO_NOT_RESTATE,
                              "%s That is under %s bp.".formatted(size, limit)));
            });
  }
}
