package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.market.ClosingPrices;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/** What is doubtful about one day of a {@link PriceBoard}, gathered as its findings. */
final class DayChecks {
  final PriceBoard.Findings findings =
      new PriceBoard.Findings(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private final Facts facts;
  private final MoveLimits limits;
  private final LocalDate day;

  DayChecks(Facts facts, MoveLimits limits, LocalDate day) {
    this.facts = facts;
    this.limits = limits;
    this.day = day;
  }

  /** {@code factor} is the move after adjusting for the events that were applied. */
  void move(
      SecurityId security, Quote before, Quote after, double factor, List<CorporateEvent> applied) {
    limits
        .judge(security, new PriceMove(security, day, before, after, factor), applied)
        .ifPresent(findings.largeMoves()::add);
  }

  /** Warns of a price that is a stand-in, or rests on one. */
  void source(SecurityId security, ClosingPrices.Closing closing) {
    if (closing.source() == ClosingPrices.Source.TOKEN) {
      warn(
          Warning.Kind.PRICE_MOVE,
          security.value(),
          "%s is bankrupt, and has neither a stated price nor a close on %s. It leaves at a token price."
              .formatted(security, day));
    }
    if (closing.unlisted() != null) {
      warn(
          Warning.Kind.CARRIED_FORWARD,
          closing.unlisted().event().security().value(),
          closing.unlisted().explain(day));
    }
  }

  /** The tax on a security's dividends: none, with a warning, if its country has no rate. */
  double withholding(SecurityId security) {
    Country country = facts.describe(security, day).country();
    Double rate = facts.data().withholding().get(country);
    if (rate == null) {
      warn(
          Warning.Kind.NO_WITHHOLDING_RATE,
          country.code(),
          "%s has no rate in withholding, so net levels deduct no tax from its dividends."
              .formatted(country));
    }
    return rate == null ? 0 : rate;
  }

  /**
   * A wrong rate does as much harm as a wrong price, so it has the same limits.
   *
   * @param quotedIn whether any constituent is quoted in the currency of a slot
   */
  void rates(RateBoard rates, IntPredicate quotedIn) {
    Set<CurrencyCode> used = new TreeSet<>();
    for (int slot = 0; slot < rates.today.length; slot++) {
      if (!limits.isOrdinary(rates.today[slot], rates.yesterday[slot]) && quotedIn.test(slot)) {
        used.add(rates.currency(slot).major());
      }
    }
    for (IndexDefinition index : facts.family().indexes()) {
      for (SeriesCurrency series : index.currencies()) {
        if (series.currency() != null && index.baseDate().isBefore(day)) {
          used.add(series.currency());
        }
      }
    }
    for (CurrencyCode code : used) {
      int slot = rates.slot(code);
      if (!limits.isOrdinary(rates.today[slot], rates.yesterday[slot])) {
        findings
            .largeMoves()
            .add(PriceMove.ofRate(code, day, rates.yesterday[slot], rates.today[slot]));
      }
    }
  }

  private void warn(Warning.Kind kind, String subject, String text) {
    findings.warnings().add(new Warning(day, kind, subject, text));
  }
}
