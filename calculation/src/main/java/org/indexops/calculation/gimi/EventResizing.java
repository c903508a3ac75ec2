package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.ShareClasses;
import org.indexops.calendars.market.DayCalendar;

/**
 * GIMI sections 3.2.3, 3.2.4 and 3.2.7: the sizes that a close's events give members and their
 * heirs.
 */
record EventResizing(IndexDay root, Memory before, InterimCutoffs interim) {

  /** The members that a large event resizes, or that an event leaves with too low a FIF. */
  Map<SecurityId, LargeIpos.Admission> members() {
    Map<String, List<Restructuring>> companies = new TreeMap<>();
    Restructuring.eventsAt(root)
        .forEach(
            (security, events) -> {
              if (before.slot(security).held() != Size.OUT) {
                Candidate.of(root.market(), Geography.after(root.facts(), root.day()), security)
                    .ifPresent(
                        member ->
                            companies
                                .computeIfAbsent(member.company(), any -> new ArrayList<>())
                                .add(Restructuring.of(root, member, events)));
              }
            });
    Map<SecurityId, LargeIpos.Admission> sizes = new TreeMap<>();
    companies.values().forEach(company -> resize(company, sizes));
    companies.values().stream().flatMap(List::stream).forEach(one -> testFif(one, sizes));
    sizes.entrySet().removeIf(size -> size.getValue().size() == before.slot(size.getKey()).held());
    return sizes;
  }

  /**
   * An outsider that pays in shares for a member takes its segment, with no test of liquidity or of
   * length of trading. It is resized if it differs from that member as much as a large event would.
   */
  Optional<LargeIpos.Admission> heir(
      Candidate heir, Newcomer.Origin origin, Newcomer.Predecessor source) {
    Size was = source.size();
    if (!InterimMeasures.isEligible(root, heir)
        || !Figures.reaches(
            heir.foreignRoom(), root.limits().of(Parameter.GIMI_LEAST_FOREIGN_ROOM))) {
      return Optional.empty();
    }
    InterimSizing.Measured now = InterimMeasures.member(root, heir);
    String occasion = "Succeeds %s (%s)".formatted(origin.source(), origin.event());

    return sizing(heir)
        .map(
            sizing -> {
              double change = now.size() / source.fullCap() - 1;
              if (InterimSizing.resizes(change, root.limits())) {
                return sizing.resized(was, now, occasion);
              }
              return sizing
                  .lowFifObjection(was, now, occasion)
                  .map(reason -> new LargeIpos.Admission(Size.OUT, reason))
                  .orElseGet(
                      () ->
                          new LargeIpos.Admission(
                              was,
                              InterimRule.INHERITED_SEGMENT.because(
                                  "%s in %s, with a full cap of %s that is %s from that company's"
                                      .formatted(
                                          occasion,
                                          was.title(),
                                          Figures.usd(now.size()),
                                          Figures.percent(change)),
                                  change,
                                  threshold(change))));
            })
        .filter(admitted -> admitted.size() != Size.OUT);
  }

  private void resize(List<Restructuring> company, Map<SecurityId, LargeIpos.Admission> sizes) {
    Candidate first = company.get(0).security();
    double priced = InterimMeasures.companySize(root, first);
    double after = priced + company.stream().mapToDouble(Restructuring::unpriced).sum();
    double added = company.stream().mapToDouble(Restructuring::change).sum();
    double change = added / (after - added);
    if (after <= added || !InterimSizing.resizes(change, root.limits())) {
      return;
    }
    String occasion =
        "Its size changes by %s (%s)".formatted(Figures.percent(change), company.get(0).describe());
    for (Candidate line : ShareClasses.of(root, first)) {
      Size was = before.slot(line.id()).held();
      if (was != Size.OUT) {
        InterimSizing.Measured now = InterimMeasures.member(root, line);
        sizing(line)
            .ifPresent(
                sizing ->
                    sizes.put(
                        line.id(),
                        sizing.resized(
                            was,
                            new InterimSizing.Measured(
                                after, now.floatCap() * after / priced, now.fif()),
                            occasion)));
      }
    }
  }

  private void testFif(Restructuring event, Map<SecurityId, LargeIpos.Admission> sizes) {
    Candidate member = event.security();
    if (!sizes.containsKey(member.id())
        && event.fifAfter() < event.fifBefore()
        && !Figures.reaches(event.fifAfter(), root.limits().of(Parameter.MINIMUM_FIF))) {
      InterimSizing.Measured now =
          new InterimSizing.Measured(
              InterimMeasures.companySize(root, member),
              member.fullCap() * event.fifAfter(),
              event.fifAfter());
      sizing(member)
          .flatMap(
              sizing ->
                  sizing.lowFifObjection(
                      before.slot(member.id()).held(), now, "The " + event.describe()))
          .ifPresent(reason -> sizes.put(member.id(), new LargeIpos.Admission(Size.OUT, reason)));
    }
  }

  /**
   * Notes the member that a company pays for in shares at this close, since it may first trade
   * later.
   */
  Newcomer withPredecessor(Newcomer newcomer) {
    Newcomer.Origin origin = newcomer.origin();
    Size size = before.slot(origin.source()).held();
    if (size == Size.OUT
        || before.slot(newcomer.security()).held() != Size.OUT
        || root.facts().events().atClose(root.day()).stream()
            .noneMatch(
                event ->
                    event.label().equals(origin.event()) && event.shareAcquirer().isPresent())) {
      return newcomer;
    }
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(root.day());
    Valuation market = Valuation.of(eve, root.facts(), root.market().prices(), Marks.NONE);
    IndexDay then = new IndexDay(root.definition(), root.book(), null, market);
    return Candidate.of(market, Geography.after(root.facts(), eve), origin.source())
        .map(member -> new Newcomer.Predecessor(size, InterimMeasures.companySize(then, member)))
        .map(source -> new Newcomer(newcomer.security(), origin, newcomer.firstClose(), source))
        .orElse(newcomer);
  }

  private double threshold(double change) {
    return change < 0
        ? -root.limits().of(Parameter.GIMI_RESIZE_FALL)
        : root.limits().of(Parameter.GIMI_RESIZE_GROWTH);
  }

  Optional<InterimSizing> sizing(Candidate security) {
    return interim
        .of(Markets.of(security))
        .map(cutoffs -> new InterimSizing(cutoffs, root.limits()));
  }
}
