package org.indexops.ops.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;

/** Checks implementation days against the trading calendars of each index's markets. */
public record MarketWarnings(IndexMarkets markets, TradingCalendars calendars) {

  /** Holidays by date, then what each country's calendar lacks. */
  public List<String> about(List<IndexStep> steps, LocalDate to) {
    List<String> warnings = new ArrayList<>();
    SortedMap<Country, SortedSet<LocalDate>> needed = new TreeMap<>();
    Map<ScheduledStep, List<IndexId>> implementations =
        steps.stream()
            .filter(line -> line.step().step() == StepName.IMPLEMENT)
            .collect(
                Collectors.groupingBy(
                    IndexStep::step,
                    LinkedHashMap::new,
                    Collectors.mapping(line -> line.index().id(), Collectors.toList())));
    implementations.forEach(
        (step, indexes) -> {
          warnings.addAll(holidays(step, indexes));
          indexes.stream()
              .flatMap(index -> markets.on(index, step.date()).stream())
              .forEach(
                  country ->
                      needed.computeIfAbsent(country, key -> new TreeSet<>()).add(step.date()));
        });
    if (steps.stream().anyMatch(MarketWarnings::countsUsDays)) {
      needed.putIfAbsent(Country.US, new TreeSet<>());
    }
    needed.forEach((country, days) -> coverage(country, days, to).ifPresent(warnings::add));
    return warnings;
  }

  /** Indexes for which the same markets are closed share a warning. */
  private List<String> holidays(ScheduledStep step, List<IndexId> indexes) {
    Map<String, List<String>> byClosed =
        indexes.stream()
            .collect(
                Collectors.groupingBy(
                    index -> closedMarkets(index, step.date()),
                    LinkedHashMap::new,
                    Collectors.mapping(IndexId::value, Collectors.toList())));
    byClosed.remove("");
    return byClosed.entrySet().stream()
        .map(
            entry ->
                "%s, when %s %s takes effect for %s, is a holiday in %s. Securities there change at their previous close."
                    .formatted(
                        step.date(),
                        step.kind().code(),
                        step.period(),
                        String.join(", ", entry.getValue()),
                        entry.getKey()))
        .toList();
  }

  private String closedMarkets(IndexId index, LocalDate day) {
    return markets.on(index, day).stream()
        .flatMap(country -> calendars.find(country).stream())
        .filter(calendar -> calendar.covers(day) && !calendar.isOpen(day))
        .map(
            calendar ->
                calendar.country()
                    + calendar.describeHoliday(day).map(name -> " (" + name + ")").orElse(""))
        .collect(Collectors.joining(", "));
  }

  private Optional<String> coverage(Country country, SortedSet<LocalDate> days, LocalDate to) {
    TradingCalendar calendar = calendars.find(country).orElse(null);
    if (calendar == null) {
      return Optional.of(TradingCalendars.howToSupply(country));
    }
    String remedy =
        " Extend it in calendars/%s.calendar in your home folder (see docs/calendars.md)."
            .formatted(country);
    List<LocalDate> outside = days.stream().filter(day -> !calendar.covers(day)).toList();
    if (!outside.isEmpty()) {
      return Optional.of(
          "The trading calendar of %s covers %s to %s. Implementation days outside it were not checked for holidays: %s, the first on %s."
                  .formatted(
                      country, calendar.first(), calendar.last(), outside.size(), outside.get(0))
              + remedy);
    }
    return calendar.last().isBefore(to.plusYears(1))
        ? Optional.of(
            "The trading calendar of %s ends on %s.".formatted(country, calendar.last()) + remedy)
        : Optional.empty();
  }

  private static boolean countsUsDays(IndexStep line) {
    return line.step().kind() == CycleKind.GICS || line.step().kind() == CycleKind.REVIEW;
  }
}
