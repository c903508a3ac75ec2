package org.indexops.calculation.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.UniverseRule;

/**
 * Sections 3.3.1.2 and 3.3.2.1: acquirers, spin-offs, and large IPOs and offerings enter between
 * reviews.
 */
record StandardEvents(IndexDay index) {
  void apply() {
    ClosingEvents.apply(index);
    Holdings before = index.book().opening();
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (!before.bySecurity().containsKey(event.security())) {
        continue;
      }
      if (event.terms() instanceof EventTerms.SpinOff spinOff) {
        newcomer(spinOff.spun())
            .ifPresent(
                spun -> {
                  boolean sameCountry =
                      spun.country().equals(geography().country(event.security()));
                  consider(
                      spun,
                      sameCountry ? index.limits().of(Parameter.STANDARD_DELETION_SIZE) : 1,
                      UniverseRule.SPIN_OFF,
                      "Spun off from",
                      event);
                });
      } else if (event.terms() instanceof EventTerms.Acquisition deal && deal.acquirer() != null) {
        newcomer(deal.acquirer())
            .filter(this::isRepresentative)
            .ifPresent(
                acquirer ->
                    consider(acquirer, 1, StandardRule.ACQUIRER, "Acquires and replaces", event));
      }
    }
    LargeIpos.due(index, before.memory())
        .forEach(
            entry ->
                newcomer(entry.security()).ifPresent(listing -> add(listing, entry.grounds())));
    LargeIpos.announce(index, listing -> admission(listing, "An IPO"));
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (event.terms() instanceof EventTerms.Offering offering) {
        newcomer(event.security())
            .filter(issuer -> isLarge(event, offering))
            .flatMap(
                issuer ->
                    admission(issuer, "A large offering leaves it")
                        .filter(any -> isRepresentative(issuer)))
            .ifPresent(admitted -> LargeIpos.announceAfterOffering(index, event, admitted));
      }
    }
  }

  private Optional<LargeIpos.Admission> admission(Candidate security, String occasion) {
    double size = security.rules().minimumSize() * index.limits().of(Parameter.STANDARD_EARLY_SIZE);
    return eligible(security, size)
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

  /** As it would be for a member. A row of the offering's own day already includes it. */
  private boolean isLarge(CorporateEvent event, EventTerms.Offering offering) {
    SecurityId issuer = event.security();
    LocalDate eve = event.date().minusDays(1);
    ShareHistory history = index.market().shareHistory();
    return index
        .facts()
        .securities()
        .knownOn(issuer, eve)
        .map(
            row ->
                history
                    .forward(issuer, DatedTerms.of(row), eve)
                    .scaled(history.factor(issuer, eve, event.date())))
        .filter(before -> ClosingEvents.isLarge(index, issuer, before, offering))
        .isPresent();
  }

  private boolean isRepresentative(Candidate security) {
    return new IndustryGroups(index).haveRoomFor(Stock.of(security, terms(security), false));
  }

  private void consider(
      Candidate security, double multiple, Rule rule, String relation, CorporateEvent event) {
    double size = security.rules().minimumSize() * multiple;
    eligible(security, size)
        .ifPresent(
            stock ->
                add(
                    security,
                    new Grounds(
                        Cause.EVENT,
                        event.announcedOn(),
                        rule.because(
                            "%s the constituent %s, with a float cap of %s (%s)"
                                .formatted(
                                    relation,
                                    event.security(),
                                    Figures.usd(stock.cap()),
                                    event.label()),
                            stock.cap(),
                            size))));
  }

  private Optional<Stock> eligible(Candidate security, double size) {
    Stock stock = Stock.of(security, terms(security), false);
    Eligibility eligibility =
        new Eligibility(
            index.limits(),
            Map.of(),
            low -> new LowFifException(constituents(), index.limits()).admits(low),
            index.definition().options().domestic());
    Optional<Reason> objection =
        EquityUniverse.typeObjection(index, security)
            .or(() -> eligibility.toEnter(stock, size))
            .or(() -> eligibility.forForeigners(stock, 1));
    return Eligibility.covers(security) && objection.isEmpty()
        ? Optional.of(stock)
        : Optional.empty();
  }

  private List<Stock> constituents() {
    Geography geography = geography();
    return index.book().members().stream()
        .flatMap(
            member ->
                Candidate.of(index.market(), geography, member.security())
                    .map(security -> Stock.of(security, member.terms(), true))
                    .stream())
        .toList();
  }

  private void add(Candidate security, Grounds grounds) {
    index
        .book()
        .add(
            new Holding(
                security.id(),
                index.market().current(security.id(), new DatedTerms(index.day(), terms(security))),
                1),
            grounds);
  }

  private Terms terms(Candidate security) {
    return new InclusionFactors(index, index.limits()).entering(security);
  }

  private Optional<Candidate> newcomer(SecurityId security) {
    return index.book().holds(security)
        ? Optional.empty()
        : Candidate.of(index.market(), geography(), security);
  }

  private Geography geography() {
    return Geography.after(index.facts(), index.day());
  }
}
