package org.indexops.ops.demo;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.status.Status;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;

/**
 * Steps as one would say them, such as "the announcement of the May 2026 review (WORLD, SELECT)".
 */
final class StepWords {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);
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
                      .computeIfAbsent(
                          step(item.step()) + " " + cycle(item), same -> new LinkedHashSet<>())
                      .add(family.family()));
    }
    return families.entrySet().stream()
        .map(step -> "%s (%s)".formatted(step.getKey(), String.join(", ", step.getValue())))
        .collect(Collectors.joining(" and "));
  }

  private static String step(StepName step) {
    return switch (step) {
      case OPEN -> "the opening of";
      case DATA_DUE -> "the data deadline of";
      case CALCULATE, MEASURE -> "the calculation of";
      case CUT_OFF -> "the cut-off of";
      case APPROVE -> "the approval of";
      case ANNOUNCE -> "the announcement of";
      case ANNOUNCE_FIRST -> "the first announcement of";
      case ANNOUNCE_SECOND -> "the second announcement of";
      case CONFIRM -> "the confirmation of";
      case AMEND -> "the amendment of";
      case CANCEL -> "the cancellation of";
      case IMPLEMENT -> "the implementation of";
      case PUBLISH -> "the publication of";
      case ASSESS -> "the evidence for";
      case CONSULT -> "the consultation on";
      case CONCLUDE, SETTLE, CLOSE -> "the end of";
      case FREEZE -> "the freeze decided in";
    };
  }

  private static String cycle(Status.Item item) {
    String period = item.period();
    return switch (item.kind()) {
      case REVIEW -> "the %s review".formatted(MONTH.format(YearMonth.parse(period)));
      case GICS -> "the %s GICS changes".formatted(MONTH.format(YearMonth.parse(period)));
      case POSTPONEMENT ->
          "the postponed changes in "
              + new Country(item.cycle().substring(item.cycle().lastIndexOf('/') + 1))
                  .englishName();
      case PRIVATE_QUARTER -> "the quarter " + period;
      case FREEZE_REVIEW -> "the %s freeze review".formatted(period);
      default -> item.kind().code().replace('_', ' ') + " " + period;
    };
  }
}
