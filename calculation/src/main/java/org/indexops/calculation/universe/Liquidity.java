package org.indexops.calculation.universe;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.market.DayCalendar;

/** Measures trading up to a selection's day. */
public final class Liquidity {
  /**
   * Over the whole months available.
   *
   * @param atvr of up to twelve months: Standard methodology, section 2.4.1.2
   * @param recentAtvr of the last three
   * @param daysTraded the part of the market's days in those three on which the security traded
   */
  public record Measures(double atvr, double recentAtvr, double daysTraded) {}

  private static final int RECENT_MONTHS = 3;

  private final Valuation market;
  private final Trading trading;
  private final MarketDays days;
  private final YearMonth lastWhole;

  public Liquidity(Valuation market) {
    this.market = market;
    trading = market.prices().tradingUpTo(market.day());
    days = new MarketDays(market.facts(), trading);
    lastWhole = lastWholeBy(market.day());
  }

  public boolean hasVolumes(Candidate candidate) {
    DatedValues volumes = trading.of(candidate.id()).volumes();
    return IntStream.range(0, volumes.size())
        .anyMatch(position -> !Double.isNaN(volumes.value(position)));
  }

  /** Its {@code listed_on}, or else its first price of the months that were read. */
  public LocalDate tradedSince(Candidate candidate) {
    return Objects.requireNonNullElseGet(
        candidate.row().listing().listedOn(), () -> firstPrice(candidate));
  }

  public boolean hasWholeMonth(Candidate candidate) {
    return isWhole(candidate, lastWhole, firstPrice(candidate));
  }

  /** All 0 if there is no whole month yet. */
  public Measures of(Candidate candidate) {
    TradedMonths months = months(candidate, market.day(), FifRule.PLAIN);
    int recent = Math.min(months.count(), RECENT_MONTHS);
    return new Measures(
        months.atvr(0, months.count()), months.atvr(0, recent), months.daysTraded(0, recent));
  }

  /** The whole months up to a day, against the float cap that a rule gives. */
  public TradedMonths months(Candidate candidate, LocalDate upTo, FifRule rule) {
    Trades trades = trading.of(candidate.id());
    LocalDate first = firstPrice(candidate);
    List<TradedMonths.Month> months = new ArrayList<>();
    for (YearMonth month = lastWholeBy(upTo);
        months.size() < 12 && isWhole(candidate, month, first);
        month = month.minusMonths(1)) {
      int end = trades.closes().lastUpTo(month.atEndOfMonth());
      double[] values =
          tradedValues(trades, trades.closes().lastUpTo(month.atDay(1).minusDays(1)) + 1, end);
      double floatCap =
          values.length == 0
              ? 0
              : floatShares(candidate.id(), trades.closes().day(end), rule)
                  * trades.closes().value(end);
      months.add(
          new TradedMonths.Month(
              floatCap == 0 ? 0 : median(values) * values.length / floatCap,
              values.length,
              days.count(candidate.listingCountry(), month.atDay(1), month.atEndOfMonth())));
    }
    return new TradedMonths(lastWholeBy(upTo), months);
  }

  /**
   * In US dollars, over three months. A day on which the market traded and the security did not
   * counts as 0.
   */
  public double averageDailyValue(Candidate candidate) {
    Trades trades = trading.of(candidate.id());
    LocalDate day = market.day();
    LocalDate from =
        Collections.max(List.of(day.minusMonths(RECENT_MONTHS).plusDays(1), firstPrice(candidate)));
    FxRates fx = market.facts().data().fx();
    double total = 0;
    int traded = 0;
    for (int i = trades.closes().lastUpTo(from.minusDays(1)) + 1; i < trades.closes().size(); i++) {
      if (trades.volumes().value(i) > 0) {
        LocalDate date = trades.closes().day(i);
        CurrencyCode currency = market.facts().describe(candidate.id(), date).currency();
        total +=
            trades.closes().value(i)
                * trades.volumes().value(i)
                / fx.perUsd(currency, fx.has(currency, date) ? date : day);
        traded++;
      }
    }
    return traded == 0
        ? 0
        : total / Math.max(traded, days.count(candidate.listingCountry(), from, day));
  }

  private static YearMonth lastWholeBy(LocalDate day) {
    YearMonth month = YearMonth.from(day);
    return day.isBefore(DayCalendar.BUSINESS_DAYS.lastOf(month)) ? month.minusMonths(1) : month;
  }

  private LocalDate firstPrice(Candidate candidate) {
    DatedValues closes = trading.of(candidate.id()).closes();
    return closes.size() == 0 ? market.day() : closes.day(0);
  }

  private boolean isWhole(Candidate candidate, YearMonth month, LocalDate firstPrice) {
    return !firstPrice.isAfter(month.atEndOfMonth())
        && days.count(candidate.listingCountry(), month.atDay(1), firstPrice.minusDays(1)) == 0;
  }

  /** Before its first row, a security has that row's shares less the splits in between. */
  private double floatShares(SecurityId security, LocalDate day, FifRule rule) {
    SecurityRow row = market.facts().describe(security, day);
    ShareHistory history = market.shareHistory();
    Ownership owners = row.ownership();
    Terms terms = new Terms(row.shares(), owners.freeFloat(), rule.apply(owners), rule);
    return history.forward(security, new DatedTerms(row.date(), terms), day).floatShares()
        / history.factor(security, day, row.date());
  }

  private static double[] tradedValues(Trades trades, int first, int last) {
    double[] values = new double[Math.max(0, last - first + 1)];
    int traded = 0;
    for (int i = first; i <= last; i++) {
      if (trades.volumes().value(i) > 0) {
        values[traded++] = trades.closes().value(i) * trades.volumes().value(i);
      }
    }
    return Arrays.copyOf(values, traded);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }
}
