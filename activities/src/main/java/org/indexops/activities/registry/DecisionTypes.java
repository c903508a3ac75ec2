package org.indexops.activities.registry;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.load.RuleChanges;
import org.indexops.activities.warning.AcknowledgeWarnings;
import org.indexops.calculation.index.IndexId;

/** Every decision that a person can make. */
public final class DecisionTypes {
  /** The arguments of {@code step retry}. */
  public record Retry(@Arg("The index, or any other of its family.") IndexId index) {}

  private static final DecisionType<Retry> RETRY =
      new DecisionType<>(
          "step retry",
          "Tries a family's stopped steps again.",
          DecisionType.Role.OPERATOR,
          null,
          Retry.class,
          (decision, retry) -> {
            FamilyStores stores = decision.context().stores();
            Refusal.unless(
                stores.stops().clear(stores.id()) > 0, "No step of %s has stopped.", retry.index());
            return "The stopped steps of %s will be tried again."
                .formatted(decision.context().id());
          });

  private DecisionTypes() {}

  public static List<DecisionType<?>> all() {
    return Stream.concat(
            BuiltInCycles.create().all().stream().flatMap(cycleType -> cycleType.verbs().stream()),
            Stream.<DecisionType<?>>of(
                RETRY, AcknowledgeWarnings.VERB, RuleChanges.APPROVE, RuleChanges.REJECT))
        .toList();
  }

  public static DecisionType<?> named(String name) {
    return all().stream()
        .filter(verb -> verb.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("There is no decision called '%s'.".formatted(name)));
  }
}
