package org.indexops.ops.demo;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.StepPhrase;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.Country;
import org.indexops.ops.web.table.Words;
import org.indexops.reports.status.Status;

/**
 * Steps as one would say them, such as "the announcement of the May 2026 review (WORLD, SELECT)".
 */
final class StepWords {

  private StepWords() {}

  static String of(Instant instant) {
    return Words.of(instant) + " UTC";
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

  /** Such as "the announcement of the May 2026 review (WORLD)". */
  static String of(Status.Item item) {
    return "%s (%s)".formatted(StepPhrase.of(key(item)), item.indexId());
  }

  /** A sentence for each step that is due and waits, or nothing. Each begins with a space. */
  static String waits(Status status) {
    return status.families().stream()
        .flatMap(family -> family.items().stream())
        .filter(item -> item.detail() != null && !item.due().isAfter(status.now()))
        .map(
            item ->
                " %s (%s) is held up. %s"
                    .formatted(StepPhrase.capitalised(key(item)), item.indexId(), item.detail()))
        .distinct()
        .collect(Collectors.joining());
  }

  private static Step.Key key(Status.Item item) {
    Country country =
        item.kind() == CycleKind.POSTPONEMENT
            ? new Country(item.cycle().substring(item.cycle().lastIndexOf('/') + 1))
            : null;
    return new Step.Key(item.kind(), item.period(), country, item.step());
  }
}
