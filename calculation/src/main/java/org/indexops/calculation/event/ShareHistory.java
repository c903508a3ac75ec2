package org.indexops.calculation.event;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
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
    Terms terms = known.terms();
    List<LocalDate> dates =
        events.involving(security, known.asOf(), day).stream()
            .map(CorporateEvent::date)
            .distinct()
            .toList();
    for (LocalDate date : dates) {
      terms = terms.scaled(factorOn(security, date, day));
      terms =
          afterIssues(security, terms, events.involving(security, date.minusDays(1), date), date);
    }
    return terms;
  }

  /** The shares that one share becomes through the ex-dates after one day, up to another. */
  public double factor(SecurityId security, LocalDate after, LocalDate day) {
    return events.of(security, after, day).stream()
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
          && security.equals(deal.acquirer())) {
        Terms target = target(event);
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

  private Terms target(CorporateEvent deal) {
    SecurityId target = deal.security();
    SecurityRow row =
        securities
            .knownOn(target, deal.date())
            .orElseThrow(
                () ->
                    new BadDataException(
                        "The %s pays in shares for %s, which has no securities row by %s. Add one, so that the shares issued are known."
                            .formatted(deal.label(), target, deal.date())));
    // The terms are per share held the day before. Also, two companies that each name the other as
    // acquirer must not recurse.
    LocalDate eve = deal.date().minusDays(1);
    Terms terms = forward(target, DatedTerms.of(row), eve);
    return row.date().isAfter(eve)
        ? terms.scaled(1 / factorOn(target, deal.date(), deal.date()))
        : terms;
  }

  private double factorOn(SecurityId security, LocalDate exDate, LocalDate today) {
    DatedValues closes = prices.of(security);
    int first = closes.firstFrom(exDate);
    boolean traded = first >= 0 && !closes.day(first).isAfter(today);
    // Until the security trades again, its last close says whether rights will be taken up.
    int position = traded ? first : closes.lastUpTo(today);
    List<CorporateEvent> waiting =
        events.of(security, exDate.minusDays(1), traded ? closes.day(first) : exDate);
    if (waiting.isEmpty() || !waiting.get(0).date().equals(exDate)) {
      return 1;
    }
    return ExDay.sequence(waiting, position < 0 ? 0 : closes.value(position)).get(0).shares();
  }
}
