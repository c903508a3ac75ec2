package org.indexops.calculation.preview;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * What is missing or old among the data that a review reads.
 *
 * @param cutOff the family as the review's rules saw it
 * @param pricedOn the last day of real prices
 * @param lastCutOff the previous review's, if there was one
 */
public record DataChecklist(
    FamilyReview cutOff,
    Proposal proposal,
    LocalDate pricedOn,
    @Nullable LocalDate lastCutOff,
    MarketClosures closures) {
  /** One line of the checklist. */
  public enum Check implements Coded {
    PRICES("Prices"),
    RATES("Exchange rates"),
    VOLUMES("Volumes"),
    SHARES("Shares"),
    FLOATS("Free floats"),
    CODES("GICS codes"),
    EVENTS("Unconfirmed events"),
    HOLIDAYS("Markets shut on the implementation day");

    private final String title;

    Check(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** {@code subject} is a security, a currency or a market. */
  public record Finding(Check check, String subject, String text) {}

  /** An event that is neither confirmed nor cancelled. */
  public record Unconfirmed(
      String id,
      SecurityId security,
      EventType type,
      EventStatus status,
      @Nullable LocalDate date) {}

  /** By check, and within one, members and additions first. */
  public List<Finding> findings(List<Unconfirmed> events) {
    Set<SecurityId> held = new TreeSet<>();
    Set<SecurityId> others = new TreeSet<>();
    proposal
        .decisions()
        .values()
        .forEach(
            decisions ->
                decisions.forEach(
                    made ->
                        (made.verdict() == Decision.Verdict.EXCLUDE ? others : held)
                            .add(made.security())));
    if (readsWholeMarket()) {
      facts().securities().ids().stream()
          .filter(security -> facts().securities().knownOn(security, day()).isPresent())
          .forEach(others::add);
    }
    Set<SecurityId> all = new LinkedHashSet<>(held);
    all.addAll(others);
    all.removeIf(security -> facts().events().isDelisted(security, day()));

    List<Finding> found = new ArrayList<>();
    Map<Country, LocalDate> lastOpen = new HashMap<>();
    Set<CurrencyCode> currencies = new HashSet<>();
    SortedMap<Country, Integer> markets = new TreeMap<>();
    Optional<Trading> trading = volumesRead();
    for (SecurityId security : all) {
      SecurityRow row = facts().securities().knownOn(security, day()).orElse(null);
      if (row == null) {
        found.add(
            new Finding(Check.SHARES, security.value(), "Has no row in securities by the cut-off"));
        continue;
      }
      currencies.add(row.currency().major());
      if (held.contains(security)) {
        markets.merge(row.market(), 1, Integer::sum);
      }
      BiConsumer<Check, String> report =
          (check, text) -> found.add(new Finding(check, security.value(), text));
      price(security, lastOpen.computeIfAbsent(row.market(), this::lastOpenDay))
          .ifPresent(text -> report.accept(Check.PRICES, text));
      trading
          .flatMap(months -> volume(months.of(security)))
          .ifPresent(text -> report.accept(Check.VOLUMES, text));
      terms(row, report);
    }
    currencies.stream()
        .sorted(Comparator.comparing(CurrencyCode::code))
        .forEach(
            currency ->
                rate(currency)
                    .ifPresent(text -> found.add(new Finding(Check.RATES, currency.code(), text))));
    LocalDate implement = proposal.dates().implement();
    events.stream()
        .filter(
            event ->
                all.contains(event.security())
                    && (event.date() == null || !event.date().isAfter(implement)))
        .forEach(
            event ->
                found.add(
                    new Finding(
                        Check.EVENTS,
                        event.security().value(),
                        "The %s %s is %s, %s, and is not counted"
                            .formatted(
                                event.type().code().replace('_', ' '),
                                event.id(),
                                event.status().code(),
                                event.date() == null ? "with no date" : "for " + event.date()))));
    markets.forEach(
        (market, count) ->
            shut(market, implement)
                .ifPresent(
                    why ->
                        found.add(
                            new Finding(
                                Check.HOLIDAYS,
                                market.code(),
                                "%s. Members and additions that trade there: %s"
                                    .formatted(why, count)))));
    found.sort(Comparator.comparing(Finding::check));
    return found;
  }

  /** Empty if no rule of the review measures trading. */
  public Optional<Trading> volumesRead() {
    Prices prices = cutOff.market().prices();
    boolean byRules =
        reviewed()
            .map(index -> index.options().rulebook())
            .anyMatch(
                rules -> rules != null && rules.fields().contains(StandardField.TRADED_VALUE));
    return Optional.ofNullable(prices.trading())
        .filter(any -> proposal.id().isFamilyWide())
        .or(() -> Optional.ofNullable(prices.history()).filter(any -> byRules));
  }

  private boolean readsWholeMarket() {
    return reviewed()
        .anyMatch(
            index ->
                index.parent() == null
                    && !index.methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS));
  }

  private Stream<IndexDefinition> reviewed() {
    return facts().family().indexes().stream().filter(index -> proposal.covers(index.id()));
  }

  private Optional<String> price(SecurityId security, LocalDate lastOpen) {
    DatedValues closes = cutOff.market().prices().of(security);
    int last = closes.lastUpTo(pricedOn);
    if (last < 0) {
      return Optional.of("Has no price by " + pricedOn);
    }
    String suspended =
        facts().events().suspensions().on(security, pricedOn).isPresent()
            ? "; it is suspended"
            : "";
    return closes.day(last).isBefore(lastOpen)
        ? Optional.of(
            "Its last price is of %s, and its market traded on %s%s"
                .formatted(closes.day(last), lastOpen, suspended))
        : Optional.empty();
  }

  private Optional<String> volume(Trades trades) {
    int last = trades.volumes().lastUpTo(pricedOn);
    int given = last;
    while (given >= 0 && Double.isNaN(trades.volumes().value(given))) {
      given--;
    }
    if (given < 0) {
      return Optional.of("Has no volumes");
    }
    return given < last
        ? Optional.of("Its prices have had no volume since " + trades.volumes().day(given))
        : Optional.empty();
  }

  private void terms(SecurityRow row, BiConsumer<Check, String> report) {
    boolean old = lastCutOff != null && !row.date().isAfter(lastCutOff);
    if (old) {
      report.accept(
          Check.SHARES, "Its shares are of %s, as at the last review".formatted(row.date()));
    }
    BigDecimal free = row.ownership().freeFloat();
    if (free.compareTo(BigDecimal.ONE) == 0) {
      report.accept(Check.FLOATS, "Its free float is blank or 100%");
    } else if (free.signum() == 0) {
      report.accept(Check.FLOATS, "Its free float is 0");
    } else if (old) {
      report.accept(
          Check.FLOATS, "Its free float is of %s, as at the last review".formatted(row.date()));
    }
    Optional<Gics> stated = facts().classification().stated(row.id(), day());
    if (stated.isEmpty()) {
      report.accept(Check.CODES, "Has no GICS code");
    } else {
      facts()
          .classification()
          .inForce(row.id(), day())
          .filter(code -> !code.equals(stated.get()))
          .ifPresent(
              code ->
                  report.accept(
                      Check.CODES,
                      "GICS %s is still in force at the cut-off, although %s is loaded"
                          .formatted(code, stated.get())));
    }
  }

  private Optional<String> rate(CurrencyCode currency) {
    FxRates fx = facts().data().fx();
    return fx.has(currency, pricedOn)
        ? fx.carriedFrom(currency, pricedOn).map(day -> "Its last rate is of " + day)
        : Optional.of("Has no rate by " + pricedOn);
  }

  private LocalDate lastOpenDay(Country market) {
    LocalDate day = pricedOn;
    while (shut(market, day).isPresent()) {
      day = DayCalendar.BUSINESS_DAYS.previous(day);
    }
    return day;
  }

  private Optional<String> shut(Country market, LocalDate day) {
    return closures.strikes(market, day, Closure.Kind.FULL_DAY)
        ? Optional.of("A closure is on record for " + day)
        : closures
            .calendars()
            .find(market)
            .filter(calendar -> calendar.covers(day) && !calendar.isOpen(day))
            .map(
                calendar ->
                    "%s is %s"
                        .formatted(
                            day,
                            calendar
                                .holidayName(day)
                                .map(name -> "a holiday, " + name)
                                .orElse("no trading day")));
  }

  private Facts facts() {
    return cutOff.market().facts();
  }

  private LocalDate day() {
    return cutOff.state().date();
  }
}
