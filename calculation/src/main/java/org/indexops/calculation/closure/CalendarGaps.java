package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Facts;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;

/** Warns of members' markets whose trading days are unknown, or will be within a year. */
public final class CalendarGaps {
  private CalendarGaps() {}

  public static List<Warning> of(FamilyState state, Facts facts) {
    LocalDate day = state.date();
    TradingCalendars calendars = facts.timetable().calendars();
    // Finding each member's market is slow, and needless while every calendar is long enough.
    boolean covered =
        facts.securities().markets().stream()
            .allMatch(
                market ->
                    calendars
                        .find(market)
                        .filter(calendar -> !calendar.last().isBefore(day.plusYears(1)))
                        .isPresent());
    Stream<Country> markets =
        covered
            ? Stream.empty()
            : state.marks().quotes().keySet().stream()
                .map(security -> facts.describe(security, day).market());
    List<Warning> warnings = new ArrayList<>();
    for (Country country :
        Stream.concat(markets, Stream.of(Country.US)).distinct().sorted().toList()) {
      Optional<LocalDate> last = calendars.find(country).map(TradingCalendar::last);
      if (last.isEmpty()) {
        warnings.add(
            new Warning(
                day,
                Warning.Kind.NO_CALENDAR,
                country.code(),
                TradingCalendars.howToSupply(country)));
      } else if (last.get().isBefore(day.plusYears(1))) {
        warnings.add(
            new Warning(
                day,
                Warning.Kind.CALENDAR_ENDING,
                country + " " + last.get(),
                "The trading calendar of %s ends on %s. Extend it in calendars/%s.calendar in your home folder."
                    .formatted(country, last.get(), country)));
      }
    }
    return warnings;
  }
}
