package org.indexops.ops.demo;

import java.util.Map;
import java.util.UUID;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.status.Status;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.ops.engine.Operations;
import org.indexops.workflows.decision.Outcome;

/**
 * Leaves a newcomer one thing to do: the main index's review is submitted, and all else that waits
 * is approved.
 */
public final class OpeningScene {
  private OpeningScene() {}

  public static void set(Operations operations) {
    String period = DemoWorld.OPEN_REVIEW.toString();
    for (Status.FamilyStatus family : operations.status().families()) {
      if (family.items().stream()
          .anyMatch(item -> item.kind() == CycleKind.REVIEW && item.period().equals(period))) {
        decide(
            operations,
            Stage.OPERATOR,
            "review submit",
            Map.of("index", family.family(), "period", period),
            "Checked against the data at the cut-off");
        if (!family.family().equals(DemoWorld.MAIN_INDEX)) {
          String version =
              String.valueOf(operations.review(family.family(), DemoWorld.OPEN_REVIEW).version());
          decide(
              operations,
              Stage.APPROVER,
              "review approve",
              Map.of("index", family.family(), "period", period, "version", version),
              "Follows the methodology");
        }
      }
    }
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
