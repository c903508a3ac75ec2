package org.indexops.activities.decision;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.activities.agenda.Procedures;
import org.indexops.activities.warning.AcknowledgeWarnings;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.agenda.StopStore;

/** Every decision that a person can make. */
public final class Verbs {
  /** The arguments of {@code step retry}. */
  public record Retry(@Arg("The index, or any other of its family.") IndexId index) {}

  private static final Verb<Retry> RETRY =
      new Verb<>(
          "step retry",
          "Tries a family's stopped steps again.",
          Verb.Role.OPERATOR,
          null,
          Retry.class,
          (deciding, retry) -> {
            Refusal.unless(
                new StopStore(deciding.sql()).clear(deciding.books().id()) > 0,
                "No step of %s has stopped.",
                retry.index());
            return "The stopped steps of %s will be tried again.".formatted(deciding.books().id());
          });

  private Verbs() {}

  public static List<Verb<?>> all() {
    return Stream.concat(
            Procedures.ALL.stream().flatMap(procedure -> procedure.verbs().stream()),
            Stream.<Verb<?>>of(RETRY, AcknowledgeWarnings.VERB))
        .toList();
  }

  public static Verb<?> named(String name) {
    return all().stream()
        .filter(verb -> verb.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("There is no decision called '%s'.".formatted(name)));
  }
}
