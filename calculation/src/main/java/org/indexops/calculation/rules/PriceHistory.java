package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.event.Suspensions;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Liquidity;
import org.jspecify.annotations.Nullable;

/** The fields that look back from a close, over prices, volumes and dividends. */
final class PriceHistory {
  private static final int MONTHS = 12;
  private static final int TRADED_MONTHS = 3;
  private static final double TRADING_DAYS_A_YEAR = 252;

  private final Valuation market;
  private final Facts facts;
  private final LocalDate day;
  private @Nullable Liquidity liquidity;

  PriceHistory(Valuation market) {
    this.market = market;
    facts = market.facts();
    day = market.day();
  }

  /**
   * The months of closes that a field reads: one more than it covers, for the close before them.
   */
  static int monthsRead(Field field) {
    if (field == StandardField.VOLATILITY || field == StandardField.MOMENTUM) {
      return MONTHS + 1;
    }
    return field == StandardField.TRADED_VALUE ? TRADED_MONTHS + 1 : 0;
  }

  /** In US dollars a day. Empty if its prices come with no volumes. */
  Optional<Double> tradedValue(Candidate candidate) {
    if (liquidity == null) {
      Trading months = read(StandardField.TRADED_VALUE).within(window(StandardField.TRADED_VALUE));
      liquidity =
          new Liquidity(
              Valuation.of(day, facts, new Prices(market.prices().closes(), months), Marks.NONE));
    }
    return liquidity.hasVolumes(candidate)
        ? Optional.of(liquidity.averageDailyValue(candidate))
        : Optional.empty();
  }

  double dividendYield(SecurityId security) {
    Quote quote = market.quote(security);
    double paid = 0;
    for (CorporateEvent event : facts.events().of(security, day.minusMonths(MONTHS), day)) {
      if (event.terms() instanceof EventTerms.Dividend dividend) {
        paid +=
            convert(
                    dividend.amount(),
                    currency(security, event.date()),
                    quote.currency(),
                    event.date())
                / KeptShares.since(event.date().minusDays(1), security, market);
      }
    }
    return paid / (quote.price() / market.waitingFactor(security));
  }

  Optional<Double> momentum(SecurityId security) {
    return adjustedCloses(security).map(closes -> closes[closes.length - 1] / closes[0] - 1);
  }

  /** The sample deviation. */
  Optional<Double> volatility(SecurityId security) {
    return adjustedCloses(security)
        .filter(closes -> closes.length > 2)
        .map(
            closes -> {
              double[] returns = new double[closes.length - 1];
              Arrays.setAll(returns, i -> StrictMath.log(closes[i + 1] / closes[i]));
              double mean = Arrays.stream(returns).average().orElseThrow();
              double squares = Arrays.stream(returns).map(one -> (one - mean) * (one - mean)).sum();
              return Math.sqrt(squares / (returns.length - 1) * TRADING_DAYS_A_YEAR);
            });
  }

  /**
   * From the last close twelve months ago, each times the price adjustment factors since. A first
   * close in the week after will do, as when prices start after a holiday. Otherwise empty.
   */
  private Optional<double[]> adjustedCloses(SecurityId security) {
    DatedValues closes = read(StandardField.MOMENTUM).of(security).closes();
    Suspensions suspensions = facts.events().suspensions();
    int first = suspensions.lastClose(security, closes, day.minusMonths(MONTHS));
    if (first < 0 || closes.day(first).isBefore(window(StandardField.MOMENTUM).from())) {
      first = closes.firstFrom(day.minusMonths(MONTHS));
      if (first < 0 || closes.day(first).isAfter(day.minusMonths(MONTHS).plusWeeks(1))) {
        return Optional.empty();
      }
    }
    int last = closes.lastUpTo(day);
    DoubleStream.Builder adjusted = DoubleStream.builder().add(closes.value(first));
    double factor = 1;
    int before = first;
    long eventful = nextChange(security, closes.day(first));
    for (int i = first + 1; i <= last; i++) {
      if (closes.epochDay(i) >= eventful) {
        if (suspensions.on(security, closes.day(i)).isPresent()) {
          continue;
        }
        factor *= adjustment(security, closes, before, i);
        eventful = nextChange(security, closes.day(i));
      }
      adjusted.add(closes.value(i) * factor);
      before = i;
    }
    return Optional.of(adjusted.build().toArray())
        .filter(all -> Arrays.stream(all).allMatch(close -> close > 0));
  }

  /** The first epoch day on which a close may not be comparable with that of a given day. */
  private long nextChange(SecurityId security, LocalDate after) {
    if (facts.events().suspensions().on(security, after.plusDays(1)).isPresent()) {
      return Long.MIN_VALUE;
    }
    return Math.min(
        facts.events().nextDay(security, after).orElse(LocalDate.MAX).toEpochDay(),
        facts
            .securities()
            .otherCurrencyFrom(security, currency(security, after), after)
            .orElse(LocalDate.MAX)
            .toEpochDay());
  }

  /** What makes one close comparable with the one before: the PAF, and any change of currency. */
  private double adjustment(SecurityId security, DatedValues closes, int before, int after) {
    LocalDate date = closes.day(after);
    CurrencyCode currency = currency(security, date);
    double previous =
        convert(closes.value(before), currency(security, closes.day(before)), currency, date);
    double close = closes.value(after);
    List<CorporateEvent> events = facts.events().of(security, closes.day(before), date);
    double worth =
        Entitlement.of(
                ExDay.sequence(events, close),
                previous,
                facts.threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
                spun -> spunPrice(spun, date, currency))
            .worth(close);
    // Where what was spun off has no price, the day's fall stands in for it.
    return (Double.isNaN(worth) ? previous : worth) / close * (closes.value(before) / previous);
  }

  private double spunPrice(SecurityId spun, LocalDate date, CurrencyCode currency) {
    DatedValues closes = read(StandardField.MOMENTUM).of(spun).closes();
    int position = closes.lastUpTo(date);
    if (position < 0 || closes.day(position).isBefore(window(StandardField.MOMENTUM).from())) {
      return Double.NaN;
    }
    CurrencyCode own =
        facts.securities().nearest(spun, date).map(SecurityRow::currency).orElse(currency);
    return convert(closes.value(position), own, currency, date);
  }

  /** At the day's rates, or at the cut-off's if those start later. */
  private double convert(double amount, CurrencyCode from, CurrencyCode to, LocalDate date) {
    FxRates fx = facts.data().fx();
    return fx.convert(amount, from, to, fx.missingToConvert(from, to, date).isEmpty() ? date : day);
  }

  private CurrencyCode currency(SecurityId security, LocalDate date) {
    return facts.describe(security, date).currency();
  }

  private Trading.Window window(Field field) {
    return new Trading.Window(day.minusMonths(monthsRead(field)), day);
  }

  private Trading read(Field field) {
    return market.prices().historyCovering(window(field));
  }
}
