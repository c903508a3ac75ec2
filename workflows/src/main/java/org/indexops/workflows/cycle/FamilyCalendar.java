package org.indexops.workflows.cycle;

import io.temporal.failure.ApplicationFailure;
import io.temporal.workflow.Workflow;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.indexops.workflows.activity.ActivityTimeouts;

/**
 * Starts each cycle as it draws near, and tells it when its dates move or its turn comes. It takes
 * no step and keeps no deadline: the cycles do.
 */
public final class FamilyCalendar implements FamilyCalendarWorkflow {
  /** Keeps each history short, also on a server that enforces no limit. */
  private static final int EVENTS_PER_RUN = 2_000;

  private final ScheduleActivities store =
      Workflow.newActivityStub(
          ScheduleActivities.class, ActivityTimeouts.bookkeeping("List the open cycles"));
  private final MovableTimer timer = new MovableTimer();

  /** By label, as each was last told. */
  private final Map<String, OpenCycles.Entry> told = new TreeMap<>();

  /** Those that were started, or found running, today. */
  private final Set<String> running = new HashSet<>();

  private boolean woken;

  @Override
  public void run(FamilyRef family, List<OpenCycles.Entry> known) {
    known.forEach(entry -> told.put(entry.cycle().label(), entry));

    long tomorrow = 0;
    do {
      woken = false;
      OpenCycles open = store.listCycles(family, new TreeSet<>(told.keySet()));
      if (open.busy()) {
        timer.pauseForLock();
      } else {
        timer.lockTaken();
        long now = Workflow.currentTimeMillis();
        if (tomorrow <= now) {
          tomorrow = now + Duration.ofDays(1).toMillis();
          // Any that was terminated while it slept is started again.
          running.clear();
        }
        follow(open.cycles());
        timer.set(Duration.ofMillis(tomorrow - now), "Look for cycles that draw near");
      }
      Workflow.await(() -> woken || timer.hasFired());
    } while (!isLong());
    Workflow.continueAsNew(family, List.copyOf(told.values()));
  }

  @Override
  public void wake() {
    woken = true;
  }

  @Override
  public void ended(String cycle) {
    told.remove(cycle);
    running.remove(cycle);
    woken = true;
  }

  private void follow(List<OpenCycles.Entry> open) {
    Map<String, OpenCycles.Entry> gone = new TreeMap<>(told);
    for (OpenCycles.Entry now : open) {
      CycleRef cycle = now.cycle();
      gone.remove(cycle.label());
      OpenCycles.Entry before = told.put(cycle.label(), now);
      boolean news = now.hasTurn() || before == null || !before.version().equals(now.version());
      boolean started = running.add(cycle.label()) && start(cycle);
      if (!started && news && !refresh(cycle)) {
        // It has just finished, or was terminated. The next round tells which.
        ended(cycle.label());
      }
    }
    // These have no step left to list, and will see for themselves whether they are over.
    gone.forEach(
        (label, entry) -> {
          running.remove(label);
          if (told.remove(label) != null) {
            refresh(entry.cycle());
          }
        });
    Workflow.setCurrentDetails("Open cycles:\n\n" + String.join("\n", told.keySet()).indent(4));
  }

  /** False if it was running already. */
  private static boolean start(CycleRef cycle) {
    return Workflow.newLocalActivityStub(
            ScheduleActivities.class, ActivityTimeouts.local("Start " + cycle.label()))
        .start(cycle);
  }

  /** False if it is not running. */
  private static boolean refresh(CycleRef cycle) {
    try {
      Workflow.newUntypedExternalWorkflowStub(cycle.workflowId()).signal(CycleWorkflow.REFRESH);
      return true;
    } catch (ApplicationFailure notRunning) {
      return false;
    }
  }

  private static boolean isLong() {
    return Workflow.getInfo().getHistoryLength() > EVENTS_PER_RUN
        || Workflow.getInfo().isContinueAsNewSuggested();
  }
}
