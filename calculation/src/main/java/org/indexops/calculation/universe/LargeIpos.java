package org.indexops.calculation.universe;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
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

  /** Remembers those announced at this close, and forgets those that are due at it. */
  public static void announce(IndexDay index, Function<Candidate, Optional<Admission>> test) {
    LocalDate day = index.day();
    List<EarlyEntry> entries = new ArrayList<>(index.book().memory().entries());
    entries.removeIf(entry -> !entry.effective().isAfter(day));
    List<String> unknown = new ArrayList<>();
    for (CorporateEvent ipo : index.facts().events().ipos(day.minusDays(DAYS_SEARCHED), day)) {
      SecurityId security = ipo.security();
      boolean lastChance = day.equals(tradingDay(index, ipo, 2));
      if ((lastChance || day.equals(tradingDay(index, ipo, 1)))
          && !index.book().holds(security)
          && entries.stream().noneMatch(entry -> entry.security().equals(security))) {
        Optional<Candidate> listing =
            Candidate.of(index.market(), Geography.after(index.facts(), day), security);
        listing
            .filter(candidate -> EquityUniverse.typeObjection(index, candidate).isEmpty())
            .flatMap(test)
            .ifPresent(
                admitted ->
                    entries.add(
                        new EarlyEntry(
                            security,
                            day,
                            effective(index, ipo),
                            admitted.size(),
                            admitted.reason())));
        if (listing.isEmpty() && lastChance) {
          unknown.add(security.value());
        }
      }
    }
    if (!entries.equals(index.book().memory().entries())) {
      index.book().remember(index.book().memory().withEntries(entries));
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
    List<EarlyEntry> entries = new ArrayList<>(index.book().memory().entries());
    if (entries.stream().noneMatch(entry -> entry.security().equals(offering.security()))) {
      entries.add(
          new EarlyEntry(
              offering.security(),
              index.day(),
              effective(index, offering),
              admitted.size(),
              admitted.reason()));
      index.book().remember(index.book().memory().withEntries(entries));
    }
  }

  /** Those that take effect at this close, by what the root remembered before it. */
  public static List<EarlyEntry> due(IndexDay index, Memory before) {
    return before.entries().stream()
        .filter(entry -> !entry.effective().isAfter(index.day()))
        .toList();
  }

  private static LocalDate effective(IndexDay index, CorporateEvent ipo) {
    Limits limits = index.limits();
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    LocalDate usual = tradingDay(index, ipo, limits.count(Parameter.IPO_TRADING_DAY));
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
  private static LocalDate tradingDay(IndexDay index, CorporateEvent ipo, int n) {
    DayCalendar market =
        index
            .facts()
            .securities()
            .nearest(ipo.security(), ipo.date())
            .map(row -> Objects.requireNonNullElse(row.listing().listingCountry(), row.country()))
            .<DayCalendar>flatMap(index.facts().timetable().calendars()::find)
            .orElse(DayCalendar.BUSINESS_DAYS);
    return DayCalendar.BUSINESS_DAYS.nextOrSame(market.shift(ipo.date(), n - 1));
  }
}
