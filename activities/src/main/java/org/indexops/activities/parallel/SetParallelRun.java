package org.indexops.activities.parallel;

import java.util.Objects;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.db.parallel.ParallelSetting;
import org.indexops.db.parallel.ParallelStore;
import org.jspecify.annotations.Nullable;

/** Choosing an index's tolerance, and what follows from a break. */
public final class SetParallelRun {
  /** The arguments of {@code parallel set}. What is not given stays. */
  public record Request(
      @Arg("The index that runs beside another calculator's.") IndexId index,
      @Arg("How far the levels may differ, in basis points. At first: 1.")
          @Nullable String tolerance,
      @Arg(
              "Raise an alert, or hold each close until their level has come and agrees. At first: alert.")
          ParallelSetting.@Nullable OnBreak onBreak) {}

  public static final DecisionType<Request> VERB =
      new DecisionType<>(
          "parallel set",
          "Sets a parallel run's tolerance, and whether a break raises an alert or holds publication.",
          DecisionType.Role.OPERATOR,
          null,
          Request.class,
          SetParallelRun::set);

  private SetParallelRun() {}

  /** Throws {@link Refusal} for anything but a number of basis points. */
  public static Tolerance tolerance(String text) {
    try {
      return Tolerance.parse(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal("tolerance is '%s': %s.".formatted(text, e.getMessage()));
    }
  }

  private static String set(DecisionContext decision, Request request) {
    FamilyContext context = decision.context();
    Refusal.unless(context.hasCloses(), "%s has no daily levels to reconcile.", request.index());
    ParallelStore store = new ParallelStore(decision.sql());
    ParallelSetting before = store.setting(request.index());
    ParallelSetting setting =
        new ParallelSetting(
            request.index(),
            request.tolerance() == null ? before.tolerance() : tolerance(request.tolerance()),
            Objects.requireNonNullElse(request.onBreak(), before.onBreak()));
    Refusal.unless(
        request.tolerance() != null || request.onBreak() != null,
        "Expected a tolerance, or what to do on a break.");
    store.set(context.id(), setting);
    return setting.onBreak() == ParallelSetting.OnBreak.HOLD
        ? "Each close of %s will wait until the other calculator's level of %s has come, and is within %s of ours."
            .formatted(context.id(), setting.index(), setting.tolerance())
        : "A difference of more than %s in %s will raise an alert, and hold nothing."
            .formatted(setting.tolerance(), setting.index());
  }
}
