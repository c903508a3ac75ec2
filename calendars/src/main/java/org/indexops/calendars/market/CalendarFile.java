package org.indexops.calendars.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the format of docs/calendars.md, as a new calendar or as amendments to an existing one. */
final class CalendarFile {
  private static final List<String> DAY_NAMES =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final String fileName;
  private final NavigableMap<LocalDate, Set<DayOfWeek>> weeks = new TreeMap<>();
  private final Map<LocalDate, String> holidays = new HashMap<>();
  private final Set<LocalDate> extraDays = new HashSet<>();
  private final Map<LocalDate, Boolean> stated = new TreeMap<>();
  private final List<TradingCalendar.Projection> projections = new ArrayList<>();
  private List<TradingCalendar.Projection> inherited = List.of();
  private @Nullable String source;
  private @Nullable LocalDate first;
  private @Nullable LocalDate last;

  private CalendarFile(String fileName, @Nullable TradingCalendar base) {
    this.fileName = fileName;
    if (base != null) {
      source = base.source() + "; amended";
      first = base.first();
      last = base.last();
      weeks.putAll(base.weeks());
      holidays.putAll(base.holidays());
      extraDays.addAll(base.extraDays());
      inherited = base.projections();
    }
  }

  static TradingCalendar read(
      Country country, String fileName, String text, @Nullable TradingCalendar base) {
    CalendarFile file = new CalendarFile(fileName, base);
    List<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).toList();
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          file.accept(line);
        }
      } catch (IllegalArgumentException e) {
        faults.add("%s, line %s: '%s': %s".formatted(fileName, i + 1, line, e.getMessage()));
      }
    }
    if (!faults.isEmpty()) {
      throw new CalendarException(String.join("\n", faults));
    }
    return file.calendar(country);
  }

  private void accept(String line) {
    int colon = line.indexOf(':');
    String value = line.substring(colon + 1).strip();
    List<String> words = SPACES.splitAsStream(value).toList();
    switch (line.substring(0, Math.max(colon, 0)).strip().toLowerCase(Locale.ROOT)) {
      case "source" -> source = source == null ? value : source + ": " + value;
      case "coverage" -> cover(date(words, 0), date(words, 1));
      case "projected" -> project(date(words, 0), date(words, 1), false);
      case "estimated" -> project(date(words, 0), date(words, 1), true);
      case "week" -> weeks.put(date(words, 0), week(words.subList(1, words.size())));
      case "closed" ->
          state(date(words, 0), false, String.join(" ", words.subList(1, words.size())));
      case "open" -> state(date(words, 0), true, "");
      default ->
          throw new IllegalArgumentException(
              "expected source:, coverage:, projected:, estimated:, week:, closed: or open:");
    }
  }

  private void cover(LocalDate from, LocalDate to) {
    requireInOrder(from, to);
    if (first != null
        && last != null
        && (from.isAfter(last.plusDays(1)) || to.isBefore(first.minusDays(1)))) {
      throw new IllegalArgumentException(
          "expected days that adjoin the present coverage, %s to %s".formatted(first, last));
    }
    first = first == null || from.isBefore(first) ? from : first;
    last = last == null || to.isAfter(last) ? to : last;
    // The file vouches for these days, so its own holidays replace those that were estimated.
    holidays
        .keySet()
        .removeIf(
            day ->
                !day.isBefore(from)
                    && !day.isAfter(to)
                    && !stated.containsKey(day)
                    && inherited.stream().anyMatch(days -> days.estimated() && days.has(day)));
    inherited = inherited.stream().flatMap(days -> days.without(from, to)).toList();
  }

  private void project(LocalDate from, LocalDate to, boolean estimated) {
    requireInOrder(from, to);
    projections.add(new TradingCalendar.Projection(from, to, estimated));
  }

  private static void requireInOrder(LocalDate from, LocalDate to) {
    if (to.isBefore(from)) {
      throw new IllegalArgumentException("expected the first day, then the last");
    }
  }

  private void state(LocalDate day, boolean open, String name) {
    if (Objects.equals(stated.put(day, open), !open)) {
      throw new IllegalArgumentException("the file calls this day both open and closed");
    }
    if (open) {
      holidays.remove(day);
      extraDays.add(day);
    } else {
      extraDays.remove(day);
      holidays.put(day, name);
    }
  }

  private TradingCalendar calendar(Country country) {
    if (source == null || first == null || last == null) {
      throw new CalendarException(
          fileName + ": a new calendar needs source:, coverage: and week: lines");
    }
    if (weeks.floorKey(first) == null) {
      throw new CalendarException(
          "%s: expected a week: line that holds from %s".formatted(fileName, first));
    }
    TradingCalendar calendar =
        new TradingCalendar(
            country,
            source,
            first,
            last,
            weeks,
            holidays,
            extraDays,
            Stream.concat(projections.stream(), inherited.stream().flatMap(this::lessStatedDays))
                .toList());
    for (LocalDate day : stated.keySet()) {
      if (!calendar.covers(day)) {
        throw new CalendarException(
            "%s: %s is outside the coverage, %s to %s; extend it with a coverage: line"
                .formatted(fileName, day, first, last));
      }
    }
    return calendar;
  }

  private Stream<TradingCalendar.Projection> lessStatedDays(TradingCalendar.Projection days) {
    List<TradingCalendar.Projection> left = List.of(days);
    for (LocalDate day : stated.keySet()) {
      left = left.stream().flatMap(part -> part.without(day, day)).toList();
    }
    return left.stream();
  }

  private static LocalDate date(List<String> words, int position) {
    try {
      return LocalDate.parse(position < words.size() ? words.get(position) : "");
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("expected a date such as 2027-01-31", e);
    }
  }

  private static Set<DayOfWeek> week(List<String> names) {
    List<Integer> days =
        names.stream().map(name -> DAY_NAMES.indexOf(name.toLowerCase(Locale.ROOT))).toList();
    if (days.isEmpty() || days.contains(-1)) {
      throw new IllegalArgumentException("expected a date, then days such as Mon Tue Wed Thu Fri");
    }
    return days.stream().map(day -> DayOfWeek.of(day + 1)).collect(Collectors.toUnmodifiableSet());
  }
}
