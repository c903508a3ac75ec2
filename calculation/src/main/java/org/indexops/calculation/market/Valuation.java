package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;

/**
 * The market at one day's close.
 *
 * @param marked the price that the close itself used, for a security that it held
 * @param markedRates likewise, the rates
 */
public record Valuation(
    LocalDate day,
    Facts facts,
    Prices prices,
    Function<SecurityId, Optional<Quote>> marked,
    Map<CurrencyCode, Double> markedRates) {

  public static Valuation of(LocalDate day, Facts facts, Prices prices, Marks marks) {
    return new Valuation(
        day,
        facts,
        prices,
        security -> Optional.ofNullable(marks.quotes().get(security)),
        marks.perUsd());
  }

  public Optional<Quote> findQuote(SecurityId security) {
    return marked.apply(security).or(() -> lastClose(security));
  }

  public Quote quote(SecurityId security) {
    return findQuote(security)
        .orElseThrow(
            () ->
                new BadDataException(
                    "%s has no price on or before %s. Add one to prices."
                        .formatted(security, day)));
  }

  public double perUsd(CurrencyCode currency) {
    Double rate = markedRates.get(currency);
    return rate != null ? rate : facts.data().fx().perUsd(currency, day);
  }

  public double usdPrice(SecurityId security) {
    Quote quote = quote(security);
    return quote.price() / perUsd(quote.currency());
  }

  /** Whether a security has a row, a price and a rate by this day. */
  public boolean canValue(SecurityId security) {
    return facts.securities().knownOn(security, day).isPresent()
        && findQuote(security)
            .filter(quote -> facts.data().fx().has(quote.currency(), day))
            .isPresent();
  }

  public ShareHistory shareHistory() {
    return new ShareHistory(facts.securities(), facts.events(), prices);
  }

  /** Brings terms forward to this close, in the shares that the security's quote is for. */
  public Terms current(SecurityId security, DatedTerms known) {
    return shareHistory().forward(security, known, day).scaled(1 / waitingFactor(security));
  }

  /** The shares that one quoted share will become once the security trades again. */
  public double waitingFactor(SecurityId security) {
    return shareHistory().factor(security, quote(security).date(), day);
  }

  /** The terms by the row known today, brought forward. */
  public Terms known(SecurityId security) {
    SecurityRow row =
        facts
            .securities()
            .knownOn(security, day)
            .orElseThrow(
                () ->
                    new BadDataException(
                        "%s has no row in securities on or before %s. Add one."
                            .formatted(security, day)));
    return current(security, DatedTerms.of(row));
  }

  /**
   * The market for someone who holds these securities. It differs where a company and one that it
   * has spun off are both among them, and the first has not traded since.
   */
  public Valuation holding(Predicate<SecurityId> held) {
    // S&P keeps what is spun off in the parent's weight.
    Map<SecurityId, Quote> lowered =
        facts.family().root().methodology().has(MethodologyId.Trait.ADJUSTS_PREVIOUS_CLOSE)
            ? Map.of()
            : WaitingSpinOffs.detach(this, held);
    return lowered.isEmpty()
        ? this
        : new Valuation(
            day,
            facts,
            prices,
            security -> Optional.ofNullable(lowered.get(security)).or(() -> marked.apply(security)),
            markedRates);
  }

  /** What the next close will start from. */
  public Marks marks(Collection<SecurityId> held) {
    Valuation holder = holding(held::contains);
    Map<SecurityId, Quote> quotes = new HashMap<>();
    held.forEach(security -> quotes.put(security, holder.quote(security)));
    Map<CurrencyCode, Double> rates = new HashMap<>(markedRates);
    quotes.values().forEach(quote -> rates.put(quote.currency(), perUsd(quote.currency())));
    return new Marks(quotes, rates);
  }

  private Optional<Quote> lastClose(SecurityId security) {
    DatedValues closes = prices.of(security);
    int position = facts.events().suspensions().lastClose(security, closes, day);
    if (position < 0) {
      return Optional.empty();
    }
    LocalDate date = closes.day(position);
    return Optional.of(
        new Quote(closes.value(position), facts.describe(security, date).currency(), date));
  }
}
