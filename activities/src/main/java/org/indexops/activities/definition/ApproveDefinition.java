package org.indexops.activities.definition;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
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

  static final List<DecisionType<?>> VERBS =
      List.of(
          new DecisionType<>(
              "definition submit",
              "Submits a loaded definition for approval, with its effective day.",
              DecisionType.Role.OPERATOR,
              null,
              Submission.class,
              ApproveDefinition::submit),
          new DecisionType<>(
              "definition approve",
              "Approves exactly one version that others loaded and submitted.",
              DecisionType.Role.APPROVER,
              null,
              Approval.class,
              ApproveDefinition::approve),
          new DecisionType<>(
              "definition withdraw-approval",
              "Takes back the approval of a version that is not yet announced.",
              DecisionType.Role.APPROVER,
              null,
              Judgement.class,
              ApproveDefinition::withdraw),
          new DecisionType<>(
              "definition reject",
              "Rejects a submitted definition.",
              DecisionType.Role.APPROVER,
              null,
              Judgement.class,
              (decision, request) ->
                  pending(decision, request.family(), request.version())
                      .approval()
                      .reject(decision, request.version())));

  private ApproveDefinition() {}

  private static String submit(DecisionContext decision, Submission request) {
    DefinitionStore store = decision.definitions();
    DefinitionRecord file = pending(decision, request.family(), request.version());
    DefinitionVersion version = file.version();
    LocalDate effective = effective(decision, version, request.effective());
    if (version.effective() == null) {
      store.date(version, effective);
    } else if (!effective.equals(version.effective())) {
      file =
          new DefinitionRecord(
              decision.sql(),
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
        .formatted(file.approval().submit(decision, null), effective);
  }

  private static String approve(DecisionContext decision, Approval request) {
    DefinitionRecord file = pending(decision, request.family(), request.version());
    String approved = file.approval().approve(decision, request.version());
    LocalDate effective = effective(decision, file.version(), file.version().effective());
    LocalDate announce = request.announce();
    decision
        .definitions()
        .approve(
            file.version(),
            decision.now(),
            announce == null
                ? null
                : announcement(decision, request.family(), announce, effective));
    return "%s It takes effect on %s, and clients will be sent a notice%s."
        .formatted(approved, effective, announce == null ? "" : " on " + announce);
  }

  private static Instant announcement(
      DecisionContext decision, IndexId family, LocalDate day, LocalDate effective) {
    Refusal.unless(
        decision.families().ids(decision.sql()).contains(family),
        "A new family is announced as soon as it is approved. Give no day for its notice.");
    ZonedTime time = decision.families().open(decision.sql(), family).announcementTime();
    Refusal.unless(
        time.on(day).isAfter(decision.now()) && day.isBefore(effective),
        "Notices go out at %s. Expected a day on which that is still to come, before %s, when the version takes effect.",
        time,
        effective);
    return time.on(day);
  }

  private static String withdraw(DecisionContext decision, Judgement request) {
    DefinitionStore store = decision.definitions();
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
    FamilyTimeline context = decision.families().open(decision.sql(), request.family());
    String instead = "To undo it, load the earlier indexes.yaml as a new version.";
    LocalDate effective = requireNonNull(version.effective());
    Refusal.unless(
        !context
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
        effective.isAfter(context.lastClosed())
            && !effective.equals(context.facts().family().root().baseDate()),
        "%s is in force. %s",
        version.label(),
        instead);
    Refusal.unless(
        version.equals(versions.get(versions.size() - 1)),
        "A later version builds on %s. %s",
        version.label(),
        instead);
    LocalDate approvedOn = context.announcementTime().dayAt(requireNonNull(version.approvedAt()));
    for (Step step : context.done().values()) {
      Refusal.unless(
          step.kind() != CycleKind.REVIEW
              || step.name() != StepName.ANNOUNCE
              || step.date().isBefore(approvedOn)
              || context.reviewDates(step.review()).implement().isBefore(effective),
          "The review of %s was announced under %s. %s",
          step.review(),
          version.label(),
          instead);
    }
    String withdrawn =
        new DefinitionRecord(decision.sql(), version)
            .approval()
            .withdraw(decision, request.version());
    store.withdrawApproval(version);
    return withdrawn;
  }

  private static LocalDate effective(
      DecisionContext decision, DefinitionVersion version, @Nullable LocalDate given) {
    Family proposed = decision.definitions().family(version);
    for (IndexId index : version.indexes()) {
      IndexId owner =
          decision.families().rootOf(decision.sql(), index.value()).orElse(version.family());
      Refusal.unless(
          owner.equals(version.family()),
          "%s has been approved in the family %s since. Load the file again.",
          index,
          owner);
    }
    if (!decision.families().ids(decision.sql()).contains(version.family())) {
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
    FamilyView running = decision.families().open(decision.sql(), version.family());
    new EffectiveDay(running, proposed, given).check();
    new ScheduleChange(running, proposed, given).check();
    return given;
  }

  private static DefinitionRecord pending(
      DecisionContext decision, IndexId family, @Nullable Integer seen) {
    DefinitionVersion version =
        decision
            .definitions()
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
    return new DefinitionRecord(decision.sql(), version);
  }
}
