package org.indexops.calculation.standard;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.Newcomers;
import org.indexops.calculation.universe.UniverseRule;

/** Sections 3.3.1.2 and 3.3.2.1: the securities that enter between reviews. */
final class StandardEvents {
  private final IndexDay index;
  private final EarlyEligibility rules;

  StandardEvents(IndexDay index) {
    this.index = index;
    rules = new EarlyEligibility(index);
  }

  void apply() {
    ClosingEvents.apply(index);
    NonConstituentEvents outsiders = new NonConstituentEvents(index, rules);
    LargeIpos.due(index, index.book().opening().memory())
        .forEach(
            entry ->
                rules
                    .nonMember(entry.security())
                    .ifPresent(listing -> add(listing, entry.grounds())));
    LargeIpos.forgetPast(index);
    List<Newcomer> newcomers = Newcomers.at(index);
    newcomers.stream().filter(Newcomer::comesOfConstituent).forEach(this::consider);
    LargeIpos.announceListings(index, listing -> outsiders.admission(listing, "An IPO"));
    outsiders.announce(newcomers);
    Newcomers.rememberWaiting(index, newcomers);
  }

  private void consider(Newcomer newcomer) {
    rules
        .nonMember(newcomer.security())
        .ifPresent(
            security ->
                reasonToEnter(security, newcomer.origin())
                    .ifPresent(
                        reason -> {
                          add(security, newcomer.grounds(index.day(), reason));
                          LargeIpos.announceEntered(
                              index, newcomer, new LargeIpos.Admission(Size.OUT, reason));
                        }));
  }

  /** Appendix IV asks less of a spin-off in its parent's country. */
  private Optional<Reason> reasonToEnter(Candidate security, Newcomer.Origin origin) {
    boolean spun = origin.kind() == Newcomer.Kind.SPIN_OFF;
    boolean spunAtHome =
        spun && security.country().equals(rules.geography().country(origin.source()));
    double size =
        security.rules().minimumSize()
            * (spunAtHome ? index.limits().of(Parameter.STANDARD_DELETION_SIZE) : 1);
    Rule rule = spun ? UniverseRule.SPIN_OFF : StandardRule.ACQUIRER;
    return rules
        .eligible(security, size)
        .filter(stock -> spun || rules.isRepresentative(security))
        .map(
            stock ->
                rule.because(
                    "%s the constituent %s, with a float cap of %s (%s)"
                        .formatted(
                            spun ? "Spun off from" : "Acquires and replaces",
                            origin.source(),
                            Figures.usd(stock.cap()),
                            origin.event()),
                    stock.cap(),
                    size));
  }

  private void add(Candidate security, Grounds grounds) {
    DatedTerms terms = new DatedTerms(index.day(), rules.stock(security).terms());
    index
        .book()
        .add(new Holding(security.id(), index.market().current(security.id(), terms), 1), grounds);
  }
}
