package org.indexops.ops.web.console;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.activities.review.LateAmendments;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.ReviewViews;
import org.indexops.reports.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * A family's lines on Today: one for it, and one for each derived index with reviews of its own.
 *
 * @param items its steps that are not done; none for a viewer
 */
public record FamilyLines(Caller caller, Instant now, List<Status.Item> items) {
  /** Of the derived indexes whose reviews are only scheduled. Any other is always shown. */
  private static final int IDLE_SHOWN = 5;

  /** The next step that has a deadline. */
  public record Due(String what, Instant at, String when, boolean missed) {}

  /** The next review, or the private index's next quarter. */
  public record Cycle(Link link, String state, String dates, String note) {}

  /**
   * One line.
   *
   * @param who each party whose move it is; empty if all goes ahead by itself
   */
  public record Line(
      Link index,
      boolean derived,
      String lastClose,
      @Nullable Cycle next,
      @Nullable Due deadline,
      List<String> who) {}

  /** {@code folded} counts the derived indexes that are left out. */
  public record Family(List<Line> lines, int folded) {}

  Family ofEquities(FamilyView context, List<NextReviews.Next> reviews, boolean stopped) {
    LocalDate closed = context.lastClosed();
    String lastClose =
        closed.isBefore(context.facts().family().root().baseDate()) ? "" : closed.toString();
    Map<String, List<Status.Item>> byIndex =
        items.stream().collect(Collectors.groupingBy(Status.Item::indexId));
    List<Line> lines = new ArrayList<>();
    if (reviews.stream().noneMatch(review -> review.index().equals(context.id()))) {
      List<Status.Item> own = byIndex.getOrDefault(context.id().value(), List.of());
      lines.add(
          new Line(
              link(context.id()), false, lastClose, null, deadline(own), who(own, null, stopped)));
    }
    int idle = 0;
    for (NextReviews.Next review : reviews) {
      boolean derived = !review.index().equals(context.id());
      List<Status.Item> own = byIndex.getOrDefault(review.index().value(), List.of());
      List<String> who = who(own, review.amended(), stopped && !derived);
      boolean isIdle =
          derived && who.isEmpty() && review.state().equals(ReviewState.SCHEDULED.code());
      idle += isIdle ? 1 : 0;
      if (!isIdle || idle <= IDLE_SHOWN) {
        lines.add(
            new Line(
                link(review.index()),
                derived,
                lastClose,
                cycle(review.label(), review.state(), review.dates(), review.note()),
                deadline(own),
                who));
      }
    }
    return new Family(lines, Math.max(0, idle - IDLE_SHOWN));
  }

  /** Its last close is the end of the last quarter published. */
  Family ofPrivateAssets(FamilyView context, Map<Step.Key, Step> done, boolean stopped) {
    Quarter quarter = Quarter.of(YearMonth.from(context.facts().family().root().baseDate()));
    String lastClose = "";
    while (isDone(done, quarter, StepName.PUBLISH)) {
      lastClose = quarter.lastDay().toString();
      quarter = quarter.next();
    }
    QuarterRecord next = QuarterRecord.named(context, quarter.toString());
    boolean late =
        items.stream()
            .anyMatch(
                item -> item.cycle().equals(next.label()) && item.state() == Status.State.LATE);
    String state =
        caller.insider() && isDone(done, quarter, StepName.CALCULATE)
            ? next.approval().state().code()
            : isDone(done, quarter, StepName.OPEN) ? "collecting" : ReviewState.SCHEDULED.code();
    Cycle cycle =
        cycle(
            next.label(),
            late ? ReviewViews.LATE : state,
            "Data due %s, publish %s".formatted(next.dataDue(), next.publishOn()),
            late ? Words.of(state) : "");
    return new Family(
        List.of(
            new Line(
                link(context.id()),
                false,
                lastClose,
                cycle,
                deadline(items),
                who(items, null, stopped))),
        0);
  }

  /** A new family, whose definition awaits approval. */
  Family ofProposed(String family) {
    Cycle cycle = cycle(items.get(0).cycle(), "proposed", "", "");
    return new Family(
        List.of(
            new Line(
                new Link(family, cycle.link().href(), false),
                false,
                "",
                cycle,
                null,
                who(items, null, false))),
        0);
  }

  private static boolean isDone(Map<Step.Key, Step> done, Quarter quarter, StepName step) {
    return done.containsKey(
        new Step.Key(CycleKind.PRIVATE_QUARTER, quarter.toString(), null, step));
  }

  /** Each day has a close, so that counts only if it is stuck or nothing else has a deadline. */
  private @Nullable Due deadline(List<Status.Item> own) {
    return own.stream()
        .filter(item -> item.deadline() != null)
        .min(
            Comparator.comparing((Status.Item item) -> item.kind().isDaily() && !isStuck(item))
                .thenComparing(item -> requireNonNull(item.deadline())))
        .map(
            item -> {
              Instant at = requireNonNull(item.deadline());
              String cycle = CycleWords.withoutIndex(item.cycle());
              return new Due(
                  item.kind().isDaily()
                      ? cycle
                      : cycle + ": " + Words.of(item.step().code()).toLowerCase(Locale.ROOT),
                  at,
                  Words.relative(at, now),
                  !at.isAfter(now));
            })
        .orElse(null);
  }

  private List<String> who(
      List<Status.Item> own, @Nullable LateAmendments amended, boolean stopped) {
    return Stream.of(
            own.stream()
                .filter(FamilyLines::isStuck)
                .flatMap(item -> Stream.ofNullable(item.awaited())),
            Stream.ofNullable(amended).map(late -> late.approval().awaited()),
            Stream.ofNullable(stopped ? Awaited.OPERATOR : null))
        .flatMap(parties -> parties)
        .filter(awaited -> awaited.party() != Awaited.Party.ANOTHER_STEP)
        .map(this::inWords)
        .distinct()
        .toList();
  }

  private String inWords(Awaited awaited) {
    return "An "
        + awaited.party().code()
        + (awaited.except().isEmpty() ? "" : " other than " + String.join(" or ", awaited.except()))
        + (awaited.isMoveOf(caller.name(), caller.role().includes(Role.APPROVER))
            ? " (you can)"
            : "");
  }

  static boolean isStuck(Status.Item item) {
    return item.state().compareTo(Status.State.WAITING) <= 0;
  }

  private static Cycle cycle(String label, String state, String dates, String note) {
    return new Cycle(
        new Link(CycleWords.withoutIndex(label), Links.cycle(label).orElse("/calendar"), false),
        state,
        dates,
        note);
  }

  private static Link link(IndexId index) {
    return new Link(index.value(), Links.index(index), false);
  }
}
