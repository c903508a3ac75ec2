package org.indexops.activities.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.definition.DefinitionVersion;
import org.jspecify.annotations.Nullable;

/**
 * Dating a proposed definition, and approving or rejecting it. These name a family that may not
 * exist yet.
 */
public final class ApproveDefinition {
  static final String FAMILY = "The id of the family's root.";

  /** The arguments of {@code definition submit}. */
  public record Submission(
      @Arg(FAMILY) IndexId family,
      @Arg("The version that you looked at. Default: the latest.") @Nullable Integer version,
      @Arg("The first close to calculate under it. A new family has its base date instead.")
          @Nullable LocalDate effective) {}

  /** The arguments of {@code definition approve} and {@code definition reject}. */
  public record Judgement(
      @Arg(FAMILY) IndexId family, @Arg("The version that you looked at.") int version) {}

  static final List<Verb<?>> VERBS =
      List.of(
          new Verb<>(
              "definition submit",
              "Submits a loaded definition for approval, with its effective day.",
              Verb.Role.OPERATOR,
              null,
              Submission.class,
              ApproveDefinition::submit),
          new Verb<>(
              "definition approve",
              "Approves exactly one version that others loaded and submitted.",
              Verb.Role.APPROVER,
              null,
              Judgement.class,
              ApproveDefinition::approve),
          new Verb<>(
              "definition reject",
              "Rejects a submitted definition.",
              Verb.Role.APPROVER,
              null,
              Judgement.class,
              (deciding, request) ->
                  pending(deciding, request.family(), request.version())
                      .approval()
                      .reject(deciding, request.version())));

  private ApproveDefinition() {}

  private static String submit(Deciding deciding, Submission request) {
    DefinitionStore store = new DefinitionStore(deciding.sql());
    DefinitionFile file = pending(deciding, request.family(), request.version());
    DefinitionVersion version = file.version();
    LocalDate effective = effective(deciding, version, request.effective());
    if (version.effective() == null) {
      store.date(version, effective);
    } else if (!effective.equals(version.effective())) {
      file =
          new DefinitionFile(
              deciding.sql(),
              new DefinitionVersion(
                  version.family(),
                  version.number() + 1,
                  version.batch(),
                  version.indexes(),
                  version.changes(),
                  null,
                  null));
      file.store(Optional.of(version));
      store.date(file.version(), effective);
    }
    return "%s It would take effect on %s."
        .formatted(file.approval().submit(deciding, null), effective);
  }

  private static String approve(Deciding deciding, Judgement request) {
    DefinitionFile file = pending(deciding, request.family(), request.version());
    String approved = file.approval().approve(deciding, request.version());
    LocalDate effective = effective(deciding, file.version(), file.version().effective());
    new DefinitionStore(deciding.sql()).approve(file.version(), deciding.now());
    return "%s It takes effect on %s, and clients will be sent a notice."
        .formatted(approved, effective);
  }

  private static LocalDate effective(
      Deciding deciding, DefinitionVersion version, @Nullable LocalDate given) {
    Family proposed = new DefinitionStore(deciding.sql()).family(version);
    for (IndexId index : version.indexes()) {
      IndexId owner =
          deciding.families().rootOf(deciding.sql(), index.value()).orElse(version.family());
      Refusal.unless(
          owner.equals(version.family()),
          "%s has been approved in the family %s since. Load the file again.",
          index,
          owner);
    }
    if (!deciding.families().ids(deciding.sql()).contains(version.family())) {
      LocalDate base = proposed.root().baseDate();
      Refusal.unless(
          given == null || given.equals(base),
          "A new family is calculated from its base date, %s. Give no effective day.",
          base);
      return base;
    }
    if (given == null) {
      throw new Refusal(
          "effective is missing: the first close to calculate under " + version.label() + ".");
    }
    new EffectiveDay(deciding.families().open(deciding.sql(), version.family()), proposed, given)
        .check();
    return given;
  }

  private static DefinitionFile pending(Deciding deciding, IndexId family, @Nullable Integer seen) {
    DefinitionVersion version =
        new DefinitionStore(deciding.sql())
            .latest(family)
            .filter(found -> !found.isApproved() && !found.changes().isEmpty())
            .orElseThrow(
                () ->
                    new Refusal(
                        "No definition of a family called %s is waiting. Load a changed indexes.yaml first."
                            .formatted(family)));
    Refusal.unless(
        seen == null || seen == version.number(),
        "The definition of %s is at version %s, not %s. Look at that first.",
        family,
        version.number(),
        String.valueOf(seen));
    return new DefinitionFile(deciding.sql(), version);
  }
}
