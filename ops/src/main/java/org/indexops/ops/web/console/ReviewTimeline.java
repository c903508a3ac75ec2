package org.indexops.ops.web.console;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.ops.web.table.Words;
import org.indexops.reports.status.Status;
import org.jspecify.annotations.Nullable;

/** A review's stages, each with its day, its owner and its deadline. */
public record ReviewTimeline(
    ReviewRecord review, Map<Step.Key, Step> done, List<Status.Item> pending, boolean insider) {
  /** {@code state} is done, or a code of {@link Status.State}. */
  public record Stage(
      String name, String state, String when, String owner, @Nullable Instant deadline) {}

  List<Stage> stages() {
    ReviewDates dates = review.dates();
    List<Stage> stages = new ArrayList<>();
    Optional<CutOffs> cutOffs =
        new CutOffSchedule(review.context().facts().timetable()).of(review.id(), dates);
    cutOffs.ifPresent(
        days -> {
          stages.add(dataDay("Universe cut-off", days.universe()));
          stages.add(dataDay("Liquidity cut-off", days.liquidity()));
        });
    stages.add(
        stage(
            cutOffs.isPresent() ? "Price cut-off" : "Cut-off",
            CycleKind.REVIEW,
            null,
            StepName.CUT_OFF,
            dates.cutOff()));
    if (insider) {
      stages.addAll(approval());
    }
    stages.add(stage("Announce", CycleKind.REVIEW, null, StepName.ANNOUNCE, dates.announce()));
    stages.add(stage("Implement", CycleKind.REVIEW, null, StepName.IMPLEMENT, dates.implement()));
    review.context().stores().postponements().of(review.context().id()).stream()
        .filter(postponed -> postponed.review().equals(review.id()))
        .forEach(
            postponed ->
                stages.add(
                    stage(
                        "Postponed: " + postponed.country().englishName(),
                        CycleKind.POSTPONEMENT,
                        postponed.country(),
                        StepName.IMPLEMENT,
                        null)));
    SuspendedPart.of(review.context(), review.id()).forEach(part -> stages.add(suspended(part)));
    return stages;
  }

  private Stage suspended(SuspendedPart part) {
    String name = "Suspended: " + part.own().security();
    Optional<Step> end = part.end(done);
    if (end.isPresent()) {
      String when = (end.get().name() == StepName.CANCEL ? "Cancelled on " : "") + end.get().date();
      return new Stage(name, "done", when, "Automatic", null);
    }
    String when =
        part.confirmedDay(done)
            .map(LocalDate::toString)
            .orElseGet(
                () -> "When it trades again, unless still suspended on " + part.rule().limit());
    return new Stage(name, Status.State.WAITING.code(), when, "Automatic", null);
  }

  private Stage dataDay(String name, LocalDate day) {
    return new Stage(
        name,
        day.isAfter(review.context().lastClosed()) ? "upcoming" : "done",
        day.toString(),
        "Automatic",
        null);
  }

  private Stage stage(
      String name,
      CycleKind kind,
      @Nullable Country country,
      StepName step,
      @Nullable LocalDate planned) {
    Step taken =
        done.get(
            new Step.Key(kind, review.period().toString(), country, step, review.id().index()));
    if (taken != null) {
      return new Stage(name, "done", taken.date().toString(), "Automatic", null);
    }
    Optional<Status.Item> item = item(kind, country, step);
    boolean undated = planned == null && item.filter(found -> found.detail() == null).isEmpty();
    // An announcement that waits is shown as its approval's wait.
    String state =
        item.map(Status.Item::state)
            .filter(found -> step != StepName.ANNOUNCE || found != Status.State.WAITING)
            .orElse(Status.State.UPCOMING)
            .code();
    return new Stage(
        name,
        state,
        // The business day comes first: in the reader's zone the time may fall on another.
        undated
            ? "When it trades again"
            : String.valueOf(item.map(Status.Item::date).orElse(planned)),
        undated
            ? "Automatic"
            : item.map(found -> "Automatic, at " + Words.of(found.due()) + " UTC")
                .orElse("Automatic"),
        item.map(Status.Item::deadline).orElse(null));
  }

  private List<Stage> approval() {
    if (done.containsKey(Step.Key.of(review.id(), StepName.APPROVE))) {
      return List.of(new Stage("Approve", "done", "In a backfill", "Automatic", null));
    }
    FourEyes approval = review.approval();
    ApprovalState state = approval.state();
    boolean submitted = state == ApprovalState.SUBMITTED || state == ApprovalState.APPROVED;
    Optional<Instant> deadline =
        item(CycleKind.REVIEW, null, StepName.ANNOUNCE).map(Status.Item::deadline);
    return List.of(
        signed(
            "Submit",
            ApprovalStore.Act.SUBMIT,
            submitted,
            approval.version() > 0,
            "An operator",
            deadline),
        signed(
            "Approve",
            ApprovalStore.Act.APPROVE,
            state == ApprovalState.APPROVED,
            submitted,
            "An approver",
            deadline));
  }

  private Stage signed(
      String name,
      ApprovalStore.Act act,
      boolean finished,
      boolean possible,
      String role,
      Optional<Instant> deadline) {
    return review.approval().signatures().stream()
        .filter(signature -> finished && signature.act() == act)
        .reduce((earlier, later) -> later)
        .map(
            signature ->
                new Stage(name, "done", "Version " + signature.version(), signature.actor(), null))
        .orElseGet(
            () ->
                new Stage(
                    name,
                    possible ? "waiting" : "upcoming",
                    "Before the announcement",
                    role,
                    deadline.orElse(null)));
  }

  private Optional<Status.Item> item(CycleKind kind, @Nullable Country country, StepName step) {
    return pending.stream()
        .filter(
            item ->
                item.kind() == kind
                    && item.step() == step
                    && (country == null || item.cycle().endsWith("/" + country)))
        .findFirst();
  }
}
