package org.indexops.activities.privateassets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.Database;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.schedule.FamilyLocks;

/** The quarters that are calculated but not yet published. */
public record OpenDrafts(FamilyContext context) {
  private record Recalculated(long batch, int version, String resultSha256) {}

  /** An earlier release may have left a draft with figures that this one would withhold. */
  public static void recalculateAll(Database database, Families families) {
    for (FamilyTimeline family : families.views(database.reader())) {
      if (!quarters(family).isEmpty()) {
        database.write(
            sql -> {
              new FamilyLocks(sql).lockEveryFamily();
              new OpenDrafts(families.open(sql, family.id()))
                  .recalculate("This release's calculation");
            });
      }
    }
  }

  /**
   * Brings them up to date with the inputs and with any freeze. Returns a note for each that
   * changed.
   */
  public List<String> recalculate(String cause) {
    return quarters(context).stream()
        .flatMap(
            quarter ->
                recalculate(new QuarterRecord(context, quarter, new Submissions()), cause).stream())
        .toList();
  }

  private static List<Quarter> quarters(FamilyTimeline family) {
    Map<Step.Key, Step> done = family.done();
    return done.keySet().stream()
        .filter(key -> key.kind() == CycleKind.PRIVATE_QUARTER && key.name() == StepName.CALCULATE)
        .filter(
            key ->
                !done.containsKey(new Step.Key(key.kind(), key.period(), null, StepName.PUBLISH)))
        .map(key -> Quarter.parse(key.period()))
        .toList();
  }

  /**
   * Makes a new version, which voids any approval, if the draft no longer holds. Returns what to
   * tell the operator.
   */
  private Optional<String> recalculate(QuarterRecord file, String cause) {
    QuarterResult result = file.calculate();
    if (result.equals(file.store().read(file.draft().orElseThrow()))) {
      return Optional.empty();
    }
    int version = file.store().addDraft(context.id(), result, context.batch()).number();
    String note =
        "%s changed the draft of %s. It is now version %s, and any approval is void."
            .formatted(cause, file.label(), version);
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                "private_quarter.recalculate",
                file.label(),
                null,
                new Recalculated(context.batch(), version, Digest.of(result.toString()))));
    context.alert(Alert.Kind.NEEDS_DECISION, file.label() + " version " + version, note);
    return Optional.of(note);
  }
}
