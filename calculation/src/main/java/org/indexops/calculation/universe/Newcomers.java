package org.indexops.calculation.universe;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * The companies that come of spin-offs, mergers and takeovers. One may first trade on any later
 * day, when its source has long left the index, so an index remembers it until it has been
 * considered.
 */
public final class Newcomers {
  private Newcomers() {}

  /**
   * Those remembered, then those of this close's events, if they are still listed.
   *
   * @param constituents gives the capping factor of a security that was a constituent before this
   *     close
   */
  public static List<Newcomer> at(
      IndexDay index, Memory before, Function<SecurityId, Optional<Double>> constituents) {
    Events events = index.facts().events();
    List<Newcomer> all = new ArrayList<>(before.newcomers());
    for (CorporateEvent event : events.atClose(index.day())) {
      Optional<SecurityId> company = company(index, event);
      if (company.isPresent()
          && all.stream().noneMatch(known -> known.origin().event().equals(event.label()))) {
        all.add(
            new Newcomer(
                company.get(),
                new Newcomer.Origin(
                    kind(index, event, company.get()),
                    event.security(),
                    event.label(),
                    index.day(),
                    event.announcedOn(),
                    constituents.apply(event.security()).orElse(null)),
                null));
      }
    }
    return all.stream()
        .filter(newcomer -> !events.isDelisted(newcomer.security(), index.day()))
        .map(
            newcomer ->
                newcomer.firstClose() == null && index.market().canValue(newcomer.security())
                    ? new Newcomer(
                        newcomer.security(), newcomer.origin(), index.day(), newcomer.predecessor())
                    : newcomer)
        .toList();
  }

  /** For an index whose constituents are its own holdings. */
  public static List<Newcomer> at(IndexDay index) {
    Holdings opening = index.book().opening();
    return at(
        index,
        opening.memory(),
        security ->
            Optional.ofNullable(opening.bySecurity().get(security)).map(Holding::cappingFactor));
  }

  /**
   * Keeps those that cannot be valued yet, and a non-member's for as long as an IPO may be
   * announced.
   */
  public static void rememberWaiting(IndexDay index, List<Newcomer> newcomers) {
    newcomers.stream()
        .filter(
            newcomer ->
                newcomer.comesOfConstituent()
                    && newcomer.origin().kind() != Newcomer.Kind.ACQUIRER
                    && newcomer.origin().close().equals(index.day()))
        .filter(newcomer -> index.facts().securities().history(newcomer.security()).isEmpty())
        .forEach(
            newcomer ->
                index
                    .book()
                    .warn(
                        Warning.Kind.NOT_CONSIDERED,
                        "%s comes of %s, and has no row in securities. It is considered once it has a row and a price."
                            .formatted(newcomer.security(), newcomer.origin().event())));
    remember(
        index,
        newcomers.stream()
            .filter(newcomer -> newcomer.origin().kind() != Newcomer.Kind.ACQUIRER)
            .filter(
                newcomer ->
                    newcomer.firstClose() == null
                        || (!newcomer.comesOfConstituent()
                            && index
                                .day()
                                .isBefore(
                                    LargeIpos.tradingDay(
                                        index, newcomer.security(), newcomer.firstClose(), 2))))
            .toList());
  }

  public static void remember(IndexDay index, List<Newcomer> waiting) {
    Memory memory = index.book().memory();
    if (!waiting.equals(memory.newcomers())) {
      index.book().remember(memory.withNewcomers(waiting));
    }
  }

  /** Whether a company had no row before a deal was announced. */
  public static boolean wasUnknown(Facts facts, SecurityId company, CorporateEvent deal) {
    LocalDate announced = Objects.requireNonNullElse(deal.announcedOn(), deal.date());
    return facts.securities().knownOn(company, announced.minusDays(1)).isEmpty();
  }

  /** An acquirer that is itself taken over at this close passes its place on. */
  private static Optional<SecurityId> company(IndexDay index, CorporateEvent event) {
    if (event.terms() instanceof EventTerms.SpinOff spinOff) {
      return Optional.of(spinOff.spun());
    }
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(index.day());
    Set<SecurityId> chain = new HashSet<>();
    SecurityId last = null;
    for (CorporateEvent link = event;
        link != null
            && link.terms() instanceof EventTerms.Acquisition deal
            && deal.acquirer() != null
            && chain.add(deal.acquirer());
        link = index.facts().events().exit(deal.acquirer(), eve, index.day()).orElse(null)) {
      last = deal.acquirer();
    }
    return Optional.ofNullable(last);
  }

  private static Newcomer.Kind kind(IndexDay index, CorporateEvent event, SecurityId company) {
    if (event.terms() instanceof EventTerms.SpinOff) {
      return Newcomer.Kind.SPIN_OFF;
    }
    boolean isNew =
        wasUnknown(index.facts(), company, event)
            || index.market().prices().of(company).lastUpTo(event.date().minusDays(1)) < 0;
    return isNew && event.shareAcquirer().isPresent()
        ? Newcomer.Kind.MERGER
        : Newcomer.Kind.ACQUIRER;
  }
}
