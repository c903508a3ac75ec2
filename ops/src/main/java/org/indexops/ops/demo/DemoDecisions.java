package org.indexops.ops.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.ops.engine.Operations;
import org.indexops.reports.status.Status;
import org.indexops.workflows.decision.Outcome;

/** Takes the decisions that leave a newcomer a review to approve. */
public final class DemoDecisions {
  private DemoDecisions() {}

  /** Submits each review that waits for that, and returns their cycles. */
  public static List<String> submitWaitingReviews(Operations operations) {
    List<String> submitted = new ArrayList<>();
    for (Status.FamilyStatus family : operations.status().families()) {
      for (Status.Item item : family.items()) {
        if (item.kind() == CycleKind.REVIEW
            && item.step() == StepName.ANNOUNCE
            && isDraft(family, item)) {
          submit(operations, item.indexId(), item.period());
          submitted.add(item.cycle());
        }
      }
    }
    return submitted;
  }

  /** For the demo: the main index's review is submitted, and the others are approved. */
  public static void set(Operations operations) {
    String period = DemoWorld.OPEN_REVIEW.toString();
    for (Status.FamilyStatus family : operations.status().families()) {
      if (family.items().stream()
          .anyMatch(
              item ->
                  item.kind() == CycleKind.REVIEW
                      && item.period().equals(period)
                      && item.indexId().equals(family.family()))) {
        submit(operations, family.family(), period);
        if (!family.family().equals(DemoWorld.MAIN_INDEX)) {
          String version =
              String.valueOf(operations.review(family.family(), DemoWorld.OPEN_REVIEW).version());
          decide(
              operations,
              DemoInstallation.APPROVER,
              "review approve",
              Map.of("index", family.family(), "period", period, "version", version),
              "Follows the methodology");
        }
      }
    }
  }

  /** A review has a proposal once its cut-off is no longer among the steps to come. */
  private static boolean isDraft(Status.FamilyStatus family, Status.Item announcement) {
    return announcement.state() == Status.State.WAITING
        && family.items().stream()
            .noneMatch(
                item ->
                    item.cycle().equals(announcement.cycle()) && item.step() == StepName.CUT_OFF);
  }

  private static void submit(Operations operations, String family, String period) {
    decide(
        operations,
        DemoInstallation.OPERATOR,
        "review submit",
        Map.of("index", family, "period", period),
        "Checked against the data at the cut-off");
  }

  private static void decide(
      Operations operations,
      String actor,
      String verb,
      Map<String, String> arguments,
      String reason) {
    Outcome outcome =
        operations.decide(
            new Operations.Order(UUID.randomUUID().toString(), verb, arguments, actor, reason));
    Refusal.unless(outcome.accepted(), "%s", outcome.message());
  }
}
