package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;

/** Trading calendars that the securities need, and that are missing or end within a year. */
record CalendarCoverageCheck(InputSnapshot store, TradingCalendars calendars, Findings findings) {
  void run(LocalDate from) {
    // The timetables count US trading days, whatever the indexes hold.
    SortedSet<Country> countries = new TreeSet<>(Set.of(Country.US));
    store.rows().securities().forEach(security -> countries.add(security.row().market()));
    for (Country country : countries) {
      TradingCalendar calendar = calendars.find(country).orElse(null);
      if (calendar == null) {
        warn(country, TradingCalendars.howToSupply(country));
      } else if (calendar.last().isBefore(from.plusYears(1))) {
        warn(
            country,
            "the trading calendar ends on %s; extend it in the home folder"
                .formatted(calendar.last()));
      } else if (calendar
          .projection(from)
          .filter(TradingCalendar.Projection::estimated)
          .isPresent()) {
        warn(
            country,
            "the holidays of %s are estimates; confirm them against the exchange's list in the home folder"
                .formatted(from.getYear()));
      }
    }
  }

  private void warn(Country country, String message) {
    findings.warn(
        InputWarning.Kind.CALENDAR,
        country,
        message,
        Fault.inFile("calendars/%s.calendar".formatted(country), message));
  }
}
