package org.indexops.calculation.event;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;

/** Brings a security's shares and free float forward through its events. */
public record ShareHistory(SecurityMaster securities, Events events, Prices prices) {

  /** The terms after a day's close, from those after an earlier day's. */
  public Terms forward(SecurityId security, DatedTerms known, LocalDate day) {
    return forward(security, known, day, Set.of());
  }

  /** Deals for the companies in {@code buyers} are left out: they are buying this one. */
  private Terms forward(
      SecurityId security, DatedTerms known, LocalDate day, Set<SecurityId> buyers) {
    List<CorporateEvent> all = events.involving(security, known.asOf(), day);
    Terms terms = known.terms();
    if (all.isEmpty()) {
      return terms;
    }
    for (LocalDate date :
        all.stream()
            .flatMap(event -> Stream.of(event.date(), event.close()))
            .distinct()
            .sorted()
            .toList()) {
      if (!date.isAfter(day)) {
        List<CorporateEvent> issues =
            all.stream().filter(event -> event.close().equals(date)).toList();
        terms =
            afterIssues(
                security, terms.scaled(factorOn(security, date, day)), issues, date, buyers);
        if (issues.stream().anyMatch(event -> event.restructured().equals(Optional.of(security)))) {
          terms = ForeignLimits.raised(security, terms, securities, events, date);
        }
      }
    }
    return terms;
  }

  /** One security's events by ex-date, each day with the close that decides on its rights. */
  public List<ExDay> exDays(List<CorporateEvent> own, LocalDate today) {
    return own.stream()
        .collect(Collectors.groupingBy(CorporateEvent::date, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            sameDay ->
                new ExDay(
                    sameDay,
                    exDay(sameDay.get(0).security(), sameDay.get(0).date(), today)
                        .orElseThrow()
                        .exPrice()))
        .toList();
  }

  /** The shares that one share becomes through the ex-dates after one day, up to another. */
  public double factor(SecurityId security, LocalDate after, LocalDate day) {
    List<CorporateEvent> own = events.of(security, after, day);
    return own.isEmpty()
        ? 1
        : own.stream()
            .map(CorporateEvent::date)
            .distinct()
            .mapToDouble(date -> factorOn(security, date, day))
            .reduce(1, (a, b) -> a * b);
  }

  /**
   * Applies the offerings, share acquisitions and foreign limits of one close; other events are
   * passed over.
   */
  public Terms afterIssues(
      SecurityId security, Terms before, List<CorporateEvent> issues, LocalDate day) {
    return afterIssues(security, before, issues, day, Set.of());
  }

  private Terms afterIssues(
      SecurityId security,
      Terms before,
      List<CorporateEvent> issues,
      LocalDate day,
      Set<SecurityId> buyers) {
    double offered = 0;
    double paid = 0;
    BigDecimal floating = BigDecimal.ZERO;
    BigDecimal stated = null;
    for (CorporateEvent event : issues) {
      if (event.terms() instanceof EventTerms.Offering offering) {
        offered += offering.newShares();
        stated = offering.freeFloat() == null ? stated : offering.freeFloat();
      } else if (event.terms() instanceof EventTerms.Acquisition deal
          && deal.ratio() != null
          && security.equals(deal.acquirer())
          && !buyers.contains(event.security())) {
        Set<SecurityId> chain = new HashSet<>(buyers);
        chain.add(security);
        Terms target = target(event, chain);
        double gained = target.shares() * deal.ratio().newShares() / deal.ratio().oldShares();
        paid += gained;
        floating = floating.add(target.freeFloat().multiply(BigDecimal.valueOf(gained)));
        stated = deal.freeFloat() == null ? stated : deal.freeFloat();
      }
    }
    BigDecimal freeFloat =
        stated != null
            ? stated
            : paid == 0
                ? before.freeFloat()
                : floating
                    .add(before.freeFloat().multiply(BigDecimal.valueOf(before.shares())))
                    .divide(
                        BigDecimal.valueOf(before.shares()).add(BigDecimal.valueOf(paid)),
                        12,
                        RoundingMode.HALF_EVEN);
    Fif fif =
        freeFloat.compareTo(before.freeFloat()) == 0
            ? before.fif()
            : fif(security, before, freeFloat, day);
    if (issues.stream().anyMatch(event -> event.terms() instanceof EventTerms.ForeignLimit)) {
      fif = new Fif(fif.value().min(fif(security, before, freeFloat, day).value()));
    }
    return new Terms(before.shares() + offered + paid, freeFloat, fif, before.rule());
  }

  private Fif fif(SecurityId security, Terms terms, BigDecimal freeFloat, LocalDate day) {
    SecurityRow row =
        ForeignLimits.applied(securities.nearest(security, day).orElseThrow(), events, day);
    return terms.rule().apply(row.ownership().withFreeFloat(freeFloat));
  }

  /** With the shares that it issues at the same close, for deals further down a chain. */
  private Terms target(CorporateEvent deal, Set<SecurityId> buyers) {
    SecurityId target = deal.security();
    SecurityRow row =
        securities
            .knownOn(target, deal.date())
            .orElseThrow(
                () ->
                    new BadDataException(
                        "The %s pays in shares for %s, which has no securities row by %s. Add one, so that the shares issued are known."
                            .formatted(deal.label(), target, deal.date())));
    // The terms are per share held the day before.
    return forward(target, DatedTerms.of(row), deal.close(), buyers)
        .scaled(1 / factor(target, deal.date().minusDays(1), deal.close()));
  }

  private double factorOn(SecurityId security, LocalDate exDate, LocalDate today) {
    return exDay(security, exDate, today).map(ExDay::shares).orElse(1.0);
  }

  private Optional<ExDay> exDay(SecurityId security, LocalDate exDate, LocalDate today) {
    DatedValues closes = prices.of(security);
    int first = closes.lastUpTo(exDate.minusDays(1)) + 1;
    while (first < closes.size()
        && events.suspensions().on(security, closes.day(first)).isPresent()) {
      first++;
    }
    boolean traded = first < closes.size() && !closes.day(first).isAfter(today);
    // Until the security trades again, its last close says whether rights will be taken up.
    int position = traded ? first : events.suspensions().lastClose(security, closes, today);
    List<CorporateEvent> waiting =
        events.of(security, exDate.minusDays(1), traded ? closes.day(first) : exDate);
    if (waiting.isEmpty() || !waiting.get(0).date().equals(exDate)) {
      return Optional.empty();
    }
    return Optional.of(ExDay.sequence(waiting, position < 0 ? 0 : closes.value(position)).get(0));
  }
}
