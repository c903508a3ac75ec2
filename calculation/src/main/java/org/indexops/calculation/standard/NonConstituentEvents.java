package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.ShareClasses;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.market.DayCalendar;

/** Section 3.3.2.1: the occasions on which a non-member is treated as an IPO. */
record NonConstituentEvents(IndexDay index, EarlyEligibility rules) {
  void announce(List<Newcomer> newcomers) {
    newcomers.stream().filter(newcomer -> !newcomer.comesOfConstituent()).forEach(this::company);
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (event.terms() instanceof EventTerms.Offering offering) {
        listed(
            event.security(),
            event.date(),
            "A large offering leaves it",
            (before, after) ->
                ClosingEvents.isLarge(index, event.security(), before.terms(), offering));
      }
    }
    LocalDate eve = eve();
    for (SecurityId security : index.facts().securities().updated(eve, index.day())) {
      if (limit(security, index.day()).compareTo(limit(security, eve)) > 0) {
        listed(
            security,
            index.day(),
            "A relaxed foreign limit leaves it",
            (before, after) ->
                after.fif() > before.fif() || after.foreignRoom() > before.foreignRoom());
      }
    }
  }

  Optional<LargeIpos.Admission> admission(Candidate security, String occasion) {
    double size = size(security);
    return rules
        .eligible(security, size)
        .filter(
            stock ->
                ShareClasses.otherQuotations(index, security)
                    .noneMatch(
                        other -> index.book().holds(other) || LargeIpos.isAnnounced(index, other)))
        .map(
            stock ->
                new LargeIpos.Admission(
                    Size.OUT,
                    UniverseRule.EARLY_INCLUSION.because(
                        "%s with a float cap of %s, against %s"
                            .formatted(occasion, Figures.usd(stock.cap()), Figures.usd(size)),
                        stock.cap(),
                        size)));
  }

  private void company(Newcomer newcomer) {
    LocalDate firstClose = newcomer.firstClose();
    if (firstClose == null) {
      return;
    }
    if (newcomer.origin().kind() == Newcomer.Kind.ACQUIRER) {
      listed(
          newcomer.security(), firstClose, newcomer.origin().describe(), this::paysWithLargeIssue);
    } else {
      rules
          .nonMember(newcomer.security())
          .flatMap(security -> admission(security, newcomer.origin().describe()))
          .ifPresent(
              admitted -> LargeIpos.announceFrom(index, newcomer.security(), firstClose, admitted));
    }
  }

  /** With as many new shares as make an offering large. */
  private boolean paysWithLargeIssue(Candidate before, Candidate after) {
    SecurityId acquirer = after.id();
    return index.facts().events().involving(acquirer, eve(), index.day()).stream()
            .anyMatch(event -> event.shareAcquirer().equals(Optional.of(acquirer)))
        && ClosingEvents.isLarge(
            index,
            acquirer,
            before.terms(),
            new EventTerms.Offering(after.terms().shares() - before.terms().shares(), null));
  }

  /** One that qualified already was left out for its group's coverage, and so needs room there. */
  private void listed(
      SecurityId security,
      LocalDate firstDay,
      String occasion,
      BiPredicate<Candidate, Candidate> significant) {
    rules
        .nonMember(security)
        .ifPresent(
            after ->
                onEve(after)
                    .filter(before -> significant.test(before, after))
                    .flatMap(
                        before ->
                            admission(after, occasion)
                                .filter(
                                    any ->
                                        rules.eligible(before, size(before)).isEmpty()
                                            || rules.isRepresentative(after)))
                    .ifPresent(
                        admitted -> LargeIpos.announceFrom(index, security, firstDay, admitted)));
  }

  /** The security as it was before this close, in today's shares and at today's price. */
  private Optional<Candidate> onEve(Candidate today) {
    SecurityId security = today.id();
    ShareHistory history = index.market().shareHistory();
    return index
        .facts()
        .securities()
        .knownOn(security, eve())
        .map(
            row -> {
              Terms terms =
                  history
                      .forward(security, DatedTerms.of(row), eve())
                      .scaled(history.factor(security, eve(), index.day()));
              return new Candidate(
                  ForeignLimits.applied(row, index.facts().events(), eve()),
                  today.country(),
                  today.rules(),
                  terms,
                  today.fullCap() / today.terms().shares() * terms.shares());
            });
  }

  private BigDecimal limit(SecurityId security, LocalDate day) {
    return ForeignLimits.on(index.facts().describe(security, day), index.facts().events(), day);
  }

  private double size(Candidate security) {
    return security.rules().minimumSize() * index.limits().of(Parameter.STANDARD_EARLY_SIZE);
  }

  private LocalDate eve() {
    return DayCalendar.BUSINESS_DAYS.previous(index.day());
  }
}
