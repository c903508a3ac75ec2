package org.indexops.intake.yaml;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.cycle.ScheduleDay;
import org.indexops.calendars.market.Country;

/** Reads the {@code schedule} of one index. The order of its dates needs the calendars. */
final class ScheduleBlock {
  static final List<String> KEYS =
      List.of("implement", "cut_off", "announce", "months", "calendar", "if_closed");

  private ScheduleBlock() {}

  static Optional<IndexSchedule> read(YamlMapping block) {
    block.refuseBlanks(List.of("announce", "months", "calendar", "if_closed"));
    List<Month> months = block.list("months", text -> Month.of(Scalars.whole(text, 1, 12)));
    if (Set.copyOf(months).size() < months.size()) {
      block.fault("months", "expected each month once");
    }
    List<Country> calendar = block.list("calendar", Country::parse);
    Optional<ScheduleDay> implement = block.required("implement", ScheduleBlock::dayOfMonth);
    Optional<ScheduleDay> cutOff = block.required("cut_off", ScheduleBlock::day);
    Optional<ScheduleDay> announce = block.optional("announce", ScheduleBlock::day);
    IfClosed ifClosed =
        block.optional("if_closed", YamlMapping.coded(IfClosed.class)).orElse(IfClosed.PREVIOUS);
    if (implement.isEmpty() || cutOff.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new IndexSchedule(
            months.isEmpty() ? List.of(Month.values()) : months,
            calendar,
            implement.get(),
            cutOff.get(),
            announce.orElse(null),
            ifClosed));
  }

  private static ScheduleDay dayOfMonth(String text) {
    ScheduleDay day = day(text);
    if (day instanceof ScheduleDay.Before) {
      throw new IllegalArgumentException(
          "expected a day of the month, such as 'third friday': the other days count back from this one");
    }
    return day;
  }

  private static ScheduleDay day(String text) {
    try {
      return ScheduleDay.parse(text);
    } catch (IllegalArgumentException unknown) {
      String mended =
          Stream.of(text.split("\\s+", -1))
              .map(
                  word ->
                      word.matches("[0-9]+") ? word : YamlMapping.nearest(word, ScheduleDay.WORDS))
              .collect(Collectors.joining(" "));
      if (mended.equalsIgnoreCase(text) || !mended.matches(ScheduleDay.PATTERN)) {
        throw unknown;
      }
      throw new IllegalArgumentException(
          "%s; did you mean %s?".formatted(unknown.getMessage(), mended), unknown);
    }
  }
}
