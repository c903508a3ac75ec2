package org.indexops.ops.web.console;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.CalendarViews;
import org.indexops.reports.status.Status;

/** What comes next on Today: every step of the next two weeks but the daily ones. */
public final class ComingSteps {
  static final int DAYS = 14;

  /** In a quiet fortnight the list goes on to this many. */
  private static final int AT_LEAST = 6;

  /** A step that is to come, or the same step of several corporate events. */
  public record Next(Instant dueAt, String when, String cycle, String step) {}

  /** A step of the public timetable. */
  public record Planned(LocalDate date, String cycle, String step) {}

  private record Together(Instant due, String index, CycleKind kind, String cycle, StepName step) {
    static Together of(Status.Item item) {
      return new Together(
          item.due(),
          item.indexId(),
          item.kind(),
          item.kind() == CycleKind.EVENT ? "" : item.cycle(),
          item.step());
    }
  }

  private ComingSteps() {}

  /** A step that waits for someone is listed too, until its time has come. */
  static Table of(Status status) {
    List<Next> steps =
        status.families().stream()
            .flatMap(family -> family.items().stream())
            .filter(item -> !item.kind().isDaily())
            .filter(item -> item.due().isAfter(status.now()) || !FamilyLines.isStuck(item))
            .sorted(Comparator.comparing(Status.Item::due))
            .collect(Collectors.groupingBy(Together::of, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(same -> next(same, status.now()))
            .toList();
    Instant until = status.now().plus(Duration.ofDays(DAYS));
    return Table.brief(Next.class, soon(steps, step -> !step.dueAt().isAfter(until)));
  }

  static Table of(CalendarViews calendar, LocalDate today) {
    List<Planned> steps =
        calendar.steps(today, today.plusMonths(3)).stream()
            .filter(entry -> !entry.done())
            .map(entry -> new Planned(entry.date(), requireNonNull(entry.cycle()), entry.what()))
            .toList();
    return Table.brief(
        Planned.class, soon(steps, step -> !step.date().isAfter(today.plusDays(DAYS))));
  }

  private static Next next(List<Status.Item> same, Instant now) {
    Status.Item item = same.get(0);
    return new Next(
        item.due(),
        Words.relative(item.due(), now),
        same.size() == 1
            ? item.cycle()
            : "%s · %s corporate events".formatted(item.indexId(), same.size()),
        item.step().code());
  }

  private static <T> List<T> soon(List<T> steps, Predicate<T> isNear) {
    return steps.stream().limit(Math.max(AT_LEAST, steps.stream().filter(isNear).count())).toList();
  }
}
