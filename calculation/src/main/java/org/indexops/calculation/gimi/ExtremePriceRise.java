package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * GIMI sections 2.3.6.3 and 3.1.6.2: a security whose price has far outrun its peers' cannot enter
 * Standard. Returns are of prices in US dollars, up to the price cut-off.
 */
final class ExtremePriceRise {
  private record Period(int weekdays, Parameter limit) {}

  /** A country's members in one sector, or all of them. */
  private record Peers(Country country, @Nullable String sector, int weekdays) {}

  private static final List<Period> PERIODS =
      Stream.of(
              periods(Parameter.GIMI_PRICE_RISE_20, 5, 10, 15, 20),
              periods(Parameter.GIMI_PRICE_RISE_40, 25, 30, 35, 40),
              periods(Parameter.GIMI_PRICE_RISE_60, 45, 50, 55, 60),
              periods(Parameter.GIMI_PRICE_RISE_90, 90),
              periods(Parameter.GIMI_PRICE_RISE_120, 120),
              periods(Parameter.GIMI_PRICE_RISE_180, 150, 180),
              periods(Parameter.GIMI_PRICE_RISE_250, 250))
          .flatMap(periods -> periods)
          .toList();
  private static final int LONGEST_AT_FIRST = 60;
  private static final YearMonth LONGER_FROM = YearMonth.of(2024, 5);

  private final ReviewContext review;
  private final Valuation market;
  private final Limits limits;
  private final Members members;
  private final Map<Integer, LocalDate> starts = new HashMap<>();
  private final Map<Country, Map<Optional<String>, List<Members.Member>>> sectors = new HashMap<>();
  private final Map<Peers, Double> averages = new HashMap<>();

  ExtremePriceRise(ReviewContext review) {
    this.review = review;
    market = review.index().market();
    limits = review.limits();
    members = new Members(review);
  }

  /** A first construction has no members to compare with, and bars nobody. */
  Optional<Reason> objection(Candidate security) {
    if (review.dates() == null) {
      return Optional.empty();
    }
    for (Period period : PERIODS) {
      double limit = limits.of(period.limit());
      double own = priceReturn(security.id(), period.weekdays()).orElse(-1);
      // Its peers cannot have lost more than everything.
      if ((period.weekdays() <= LONGEST_AT_FIRST || !review.period().isBefore(LONGER_FROM))
          && own + 1 > limit) {
        Peers peers = peers(security, period.weekdays());
        double theirs = averages.computeIfAbsent(peers, this::average);
        if (Figures.exceeds(own - theirs, limit)) {
          return Optional.of(
              ScreenRule.EXTREME_PRICE_RISE.because(
                  "It returned %s in %s weekdays, and its %s %s; an excess over %s keeps it out of Standard"
                      .formatted(
                          Figures.percent(own),
                          period.weekdays(),
                          peers.sector() == null ? "country" : "sector",
                          Figures.percent(theirs),
                          Figures.exactPercent(limit)),
                  own - theirs,
                  limit));
        }
      }
    }
    return Optional.empty();
  }

  private Peers peers(Candidate security, int weekdays) {
    Peers sector = new Peers(security.country(), sector(security), weekdays);
    return sector.sector() != null
            && members(sector).size() > limits.count(Parameter.GIMI_PRICE_RISE_PEERS)
        ? sector
        : new Peers(security.country(), null, weekdays);
  }

  private List<Members.Member> members(Peers peers) {
    return peers.sector() == null
        ? members.of(peers.country())
        : sectors
            .computeIfAbsent(peers.country(), this::bySector)
            .getOrDefault(Optional.of(peers.sector()), List.of());
  }

  private Map<Optional<String>, List<Members.Member>> bySector(Country country) {
    return members.of(country).stream()
        .collect(Collectors.groupingBy(member -> Optional.ofNullable(sector(member.security()))));
  }

  /** A sector's members count equally, and a country's by their float caps at the start. */
  private double average(Peers peers) {
    double weights = 0;
    double sum = 0;
    for (Members.Member member : members(peers)) {
      OptionalDouble gain = priceReturn(member.security().id(), peers.weekdays());
      if (gain.isPresent() && gain.getAsDouble() > -1) {
        double weight = peers.sector() == null ? member.floatCap() / (1 + gain.getAsDouble()) : 1;
        weights += weight;
        sum += weight * gain.getAsDouble();
      }
    }
    return weights == 0 ? 0 : sum / weights;
  }

  /** Adjusted for splits, rights and the like. Empty for a security with no price at the start. */
  private OptionalDouble priceReturn(SecurityId security, int weekdays) {
    Facts facts = market.facts();
    LocalDate start =
        starts.computeIfAbsent(
            weekdays, any -> DayCalendar.BUSINESS_DAYS.shift(market.day(), -weekdays));
    Quote first =
        EarlierCloses.quote(security, start, facts, market.prices().tradingUpTo(market.day()))
            .orElse(null);
    if (first == null) {
      return OptionalDouble.empty();
    }
    Quote last = market.quote(security);
    double perUsd = market.perUsd(last.currency());
    double worth =
        Entitlement.of(
                market
                    .shareHistory()
                    .exDays(facts.events().of(security, first.date(), last.date()), market.day()),
                first.price(),
                facts.threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
                spun -> market.canValue(spun) ? market.usdPrice(spun) * perUsd : 0)
            .worth(last.price());
    FxRates fx = facts.data().fx();
    double then =
        first.price()
            / fx.perUsd(first.currency(), fx.has(first.currency(), start) ? start : market.day());
    return OptionalDouble.of(worth / perUsd / then - 1);
  }

  private @Nullable String sector(Candidate security) {
    return market
        .facts()
        .classification()
        .inForce(security.id(), market.day())
        .map(gics -> gics.code().substring(0, 2))
        .orElse(null);
  }

  private static Stream<Period> periods(Parameter limit, int... weekdays) {
    return IntStream.of(weekdays).mapToObj(days -> new Period(days, limit));
  }
}
