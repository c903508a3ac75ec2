package org.indexops.calculation.universe;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;

/**
 * Early inclusion of large IPOs: Standard methodology, sections 3.2.1, 3.3.2.1 and 3.4.3.1. One is
 * judged and announced at its first or second close, so before its third day opens, and the
 * decision then stands.
 */
public final class LargeIpos {
  /** Why a listing qualifies, and for which GIMI segment. */
  public record Admission(Size size, Reason reason) {}

  /** No holiday keeps a second trading day further from the first. */
  private static final int DAYS_SEARCHED = 21;

  private LargeIpos() {}

  /** Forgets the announcements that this close has settled, and remembers those that it makes. */
  public static void announce(IndexDay index, Function<Candidate, Optional<Admission>> test) {
    forgetPast(index);
    announceListings(index, test);
  }

  /**
   * Forgets those that are due at this close, and withdraws any that is deleted or acquired first.
   */
  public static void forgetPast(IndexDay index) {
    Memory memory = index.book().memory();
    if (!memory.entries().isEmpty()) {
      index
          .book()
          .remember(
              memory.withEntries(
                  memory.entries().stream()
                      .filter(
                          entry ->
                              entry.isPending()
                                  && (!isDue(index, entry) || isDelisted(index, entry)))
                      .map(entry -> isDelisted(index, entry) ? withdrawn(index, entry) : entry)
                      .toList()));
    }
  }

  /** Tests the IPOs that are at their first or second close. */
  public static void announceListings(
      IndexDay index, Function<Candidate, Optional<Admission>> test) {
    LocalDate day = index.day();
    List<String> unknown = new ArrayList<>();
    for (CorporateEvent ipo : index.facts().events().ipos(day.minusDays(DAYS_SEARCHED), day)) {
      SecurityId security = ipo.security();
      boolean lastChance = day.equals(tradingDay(index, security, ipo.date(), 2));
      if ((lastChance || day.equals(tradingDay(index, security, ipo.date(), 1)))
          && !index.book().holds(security)
          && !isAnnounced(index, security)) {
        Optional<Candidate> listing =
            Candidate.of(index.market(), Geography.after(index.facts(), day), security);
        listing
            .filter(candidate -> EquityUniverse.typeObjection(index, candidate).isEmpty())
            .flatMap(test)
            .ifPresent(admitted -> announceFrom(index, security, ipo.date(), admitted));
        if (listing.isEmpty() && lastChance) {
          unknown.add(security.value());
        }
      }
    }
    if (!unknown.isEmpty()) {
      index
          .book()
          .warn(
              Warning.Kind.NOT_CONSIDERED,
              "The IPO of %s had no securities row or no price by its second close, so it waits for a review."
                  .formatted(String.join(", ", unknown)));
    }
  }

  /**
   * Section 3.3.2.1 treats a large offering of a listed security as an IPO on the offering's day.
   */
  public static void announceAfterOffering(
      IndexDay index, CorporateEvent offering, Admission admitted) {
    announceFrom(index, offering.security(), offering.date(), admitted);
  }

  /**
   * Treats another occasion as an IPO that first traded on a given day. An earlier announcement
   * stands.
   */
  public static void announceFrom(
      IndexDay index, SecurityId security, LocalDate firstDay, Admission admitted) {
    if (!isAnnounced(index, security)) {
      put(
          index,
          new EarlyEntry(
              security,
              index.day(),
              effective(index, security, firstDay),
              admitted.size(),
              admitted.reason()));
    }
  }

  /** Has clients told of a constituent's newcomer that entered after the close of its event. */
  public static void announceEntered(IndexDay index, Newcomer newcomer, Admission admitted) {
    if (index.day().isAfter(newcomer.origin().close())) {
      put(
          index,
          new EarlyEntry(
              newcomer.security(), index.day(), index.day(), admitted.size(), admitted.reason()));
    }
  }

  public static boolean isAnnounced(IndexDay index, SecurityId security) {
    return index.book().memory().entries().stream()
        .anyMatch(entry -> entry.security().equals(security));
  }

  /** Whether an entry takes back an earlier announcement. */
  public static boolean isWithdrawal(EarlyEntry entry) {
    return entry.reason().rule().equals(UniverseRule.NOT_LISTED.code());
  }

  /** Those that take effect at this close, by what the root remembered before it. */
  public static List<EarlyEntry> due(IndexDay index, Memory before) {
    return before.entries().stream()
        .filter(entry -> entry.isPending() && isDue(index, entry))
        .toList();
  }

  /** Appendix IX: one that coincides with a review waits with it for a closed market. */
  private static boolean isDue(IndexDay index, EarlyEntry entry) {
    return !entry.effective().isAfter(index.day())
        && !index
            .facts()
            .reviewsWaitingFor(entry.security(), index.day())
            .contains(entry.effective());
  }

  private static boolean isDelisted(IndexDay index, EarlyEntry entry) {
    return index.facts().events().isDelisted(entry.security(), index.day());
  }

  private static EarlyEntry withdrawn(IndexDay index, EarlyEntry entry) {
    return new EarlyEntry(
        entry.security(),
        index.day(),
        index.day(),
        entry.size(),
        UniverseRule.NOT_LISTED.because(
            "Announced on %s for the close of %s, and deleted or acquired since"
                .formatted(entry.announced(), entry.effective())));
  }

  private static void put(IndexDay index, EarlyEntry entry) {
    List<EarlyEntry> entries = new ArrayList<>(index.book().memory().entries());
    entries.removeIf(other -> other.security().equals(entry.security()));
    entries.add(entry);
    index.book().remember(index.book().memory().withEntries(entries));
  }

  private static LocalDate effective(IndexDay index, SecurityId security, LocalDate firstDay) {
    Limits limits = index.limits();
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    LocalDate usual =
        tradingDay(index, security, firstDay, limits.count(Parameter.IPO_TRADING_DAY));
    LocalDate earliest = days.shift(usual, -limits.count(Parameter.IPO_DAYS_AFTER_REVIEW));
    LocalDate latest = days.shift(usual, limits.count(Parameter.IPO_DAYS_BEFORE_REVIEW));
    LocalDate close =
        index.facts().timetable().reviewSchedule().orElseThrow().touching(earliest, latest).stream()
            .map(ReviewDates::implement)
            .filter(review -> !review.isAfter(latest))
            .findFirst()
            .orElse(usual);
    return Collections.max(List.of(close, days.next(index.day())));
  }

  /**
   * The close that takes in a listing's n-th trading day. A date is promised ahead, so a market
   * with no calendar counts business days.
   */
  static LocalDate tradingDay(IndexDay index, SecurityId security, LocalDate firstDay, int n) {
    DayCalendar market =
        index
            .facts()
            .securities()
            .nearest(security, firstDay)
            .map(SecurityRow::market)
            .<DayCalendar>flatMap(index.facts().timetable().calendars()::find)
            .orElse(DayCalendar.BUSINESS_DAYS);
    return DayCalendar.BUSINESS_DAYS.nextOrSame(market.shift(firstDay, n - 1));
  }
}
