package org.indexops.ops.demo;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.StepPhrase;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.Country;
import org.indexops.reports.status.Status;

/**
 * Steps as one would say them, such as "the announcement of the May 2026 review (WORLD, SELECT)".
 */
final class StepWords {

  private static final DateTimeFormatter INSTANT =
      DateTimeFormatter.ofPattern("EEEE d MMMM 'at' HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private StepWords() {}

  static String of(Instant instant) {
    return INSTANT.format(instant);
  }

  /** Those that are due at an instant, less the daily ones. Empty if there are none. */
  static String dueAt(Status status, Instant instant) {
    Map<String, Set<String>> families = new LinkedHashMap<>();
    for (Status.FamilyStatus family : status.families()) {
      family.items().stream()
          .filter(item -> item.due().equals(instant) && !item.kind().isDaily())
          .forEach(
              item ->
                  families
                      .computeIfAbsent(StepPhrase.of(key(item)), same -> new LinkedHashSet<>())
                      .add(item.indexId()));
    }
    return families.entrySet().stream()
        .map(step -> "%s (%s)".formatted(step.getKey(), String.join(", ", step.getValue())))
        .collect(Collectors.joining(" and "));
  }

  private static Step.Key key(Status.Item item) {
    Country country =
        item.kind() == CycleKind.POSTPONEMENT
            ? new Country(item.cycle().substring(item.cycle().lastIndexOf('/') + 1))
            : null;
    return new Step.Key(item.kind(), item.period(), country, item.step());
  }
}
