package org.indexops.activities.definition;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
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

  /** The arguments of {@code definition approve}. */
  public record Approval(
      @Arg(FAMILY) IndexId family,
      @Arg("The version that you looked at.") int version,
      @Arg("The day of the notice, until which the approval can be withdrawn. Default: at once.")
          @Nullable LocalDate announce) {}

  /** The arguments of {@code definition reject} and {@code definition withdraw-approval}. */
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
              Approval.class,
              ApproveDefinition::approve),
          new Verb<>(
              "definition withdraw-approval",
              "Takes back the approval of a version that is not yet announced.",
              Verb.Role.APPROVER,
              null,
              Judgement.class,
              ApproveDefinition::withdraw),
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

  private static String approve(Deciding deciding, Approval request) {
    DefinitionFile file = pending(deciding, request.family(), request.version());
    String approved = file.approval().approve(deciding, request.version());
    LocalDate effective = effective(deciding, file.version(), file.version().effective());
    LocalDate announce = request.announce();
    new DefinitionStore(deciding.sql())
        .approve(
            file.version(),
            deciding.now(),
            announce == null
                ? null
                : announcement(deciding, request.family(), announce, effective));
    return "%s It takes effect on %s, and clients will be sent a notice%s."
        .formatted(approved, effective, announce == null ? "" : " on " + announce);
  }

  private static Instant announcement(
      Deciding deciding, IndexId family, LocalDate day, LocalDate effective) {
    Refusal.unless(
        deciding.families().ids(deciding.sql()).contains(family),
        "A new family is announced as soon as it is approved. Give no day for its notice.");
    ZonedTime time = deciding.families().open(deciding.sql(), family).announcementTime();
    Refusal.unless(
        time.on(day).isAfter(deciding.now()) && day.isBefore(effective),
        "Notices go out at %s. Expected a day on which that is still to come, before %s, when the version takes effect.",
        time,
        effective);
    return time.on(day);
  }

  private static String withdraw(Deciding deciding, Judgement request) {
    DefinitionStore store = new DefinitionStore(deciding.sql());
    List<DefinitionVersion> versions = store.of(request.family());
    DefinitionVersion version =
        versions.stream()
            .filter(found -> found.number() == request.version() && found.isApproved())
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "Version %s of the definition of %s has no approval to withdraw."
                            .formatted(request.version(), request.family())));
    FamilyBooks books = deciding.families().open(deciding.sql(), request.family());
    String instead = "To undo it, load the earlier indexes.yaml as a new version.";
    LocalDate effective = requireNonNull(version.effective());
    Refusal.unless(
        !books
            .done()
            .containsKey(
                new Step.Key(
                    CycleKind.DEFINITION,
                    String.valueOf(version.number()),
                    null,
                    StepName.ANNOUNCE)),
        "%s is announced. %s",
        version.label(),
        instead);
    Refusal.unless(
        effective.isAfter(books.lastClosed())
            && !effective.equals(books.facts().family().root().baseDate()),
        "%s is in force. %s",
        version.label(),
        instead);
    Refusal.unless(
        version.equals(versions.get(versions.size() - 1)),
        "A later version builds on %s. %s",
        version.label(),
        instead);
    LocalDate approvedOn = books.announcementTime().dayAt(requireNonNull(version.approvedAt()));
    for (Step step : books.done().values()) {
      Refusal.unless(
          step.kind() != CycleKind.REVIEW
              || step.name() != StepName.ANNOUNCE
              || step.date().isBefore(approvedOn)
              || books.reviewDates(step.month()).implement().isBefore(effective),
          "The review of %s was announced under %s. %s",
          step.period(),
          version.label(),
          instead);
    }
    String withdrawn =
        new DefinitionFile(deciding.sql(), version)
            .approval()
            .withdraw(deciding, request.version());
    store.withdrawApproval(version);
    return withdrawn;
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
