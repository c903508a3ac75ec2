package org.indexops.activities.privateassets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.decision.Refusal;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.collection.AssetValidation;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.revision.DisclosureFindings;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.PrivateSchedule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.freeze.FreezeStore;
import org.indexops.db.holding.WarningStore;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.templates.IndexLabel;

/** One quarter as the store has it: its dates, its data, its drafts and their approval. */
record QuarterFile(FamilyBooks books, Quarter quarter, Submissions submissions) {
  private record Recalculated(long batch, int version, String resultSha256) {}

  /** For a quarter that a person names. */
  static QuarterFile named(FamilyBooks books, String period) {
    Quarter quarter;
    try {
      quarter = Quarter.parse(period);
    } catch (IllegalArgumentException e) {
      throw new Refusal("period is '%s': %s".formatted(period, e.getMessage()));
    }
    Refusal.unless(!books.hasCloses(), "%s is not a private index.", books.id());
    Refusal.unless(
        !quarter.lastDay().isBefore(books.facts().family().root().baseDate()),
        "%s starts after %s.",
        books.id(),
        quarter);
    return new QuarterFile(books, quarter, new Submissions());
  }

  Step step(StepName name, LocalDate day) {
    return new Step(CycleKind.PRIVATE_QUARTER, quarter.toString(), null, name, day);
  }

  String label() {
    return books.label(step(StepName.PUBLISH, quarter.lastDay()));
  }

  IndexLabel index() {
    return new IndexLabel(books.id().value(), books.facts().family().root().name());
  }

  LocalDate dataDue() {
    return schedule().dataDue(quarter.lastDay());
  }

  LocalDate publishOn() {
    return schedule().publishOn(quarter.lastDay());
  }

  Dataset knownOn(LocalDate day) {
    return submissions.asOf(books.sql(), books.batch()).known(quarter, day);
  }

  /** Who has reported so far, or who had when the quarter was published. */
  CollectionProgress progress() {
    return CollectionProgress.of(
        store()
            .batchAtRelease(books.id(), quarter)
            .map(batch -> submissions.asOf(books.sql(), batch).known(quarter, publishOn()))
            .orElseGet(() -> knownOn(collectedUntil())));
  }

  /** Today, or the day of publication once that has passed. A backfill has no today. */
  private LocalDate collectedUntil() {
    return books.horizon().liveFrom().isEmpty()
        ? publishOn()
        : Collections.min(List.of(publishOn(), today()));
  }

  Optional<PublicationStore.Version> draft() {
    return store().latestDraft(books.id(), quarter);
  }

  boolean isPublished() {
    return store().released(books.id()).stream()
        .anyMatch(version -> version.quarter().equals(quarter));
  }

  FourEyes approval() {
    return new FourEyes(
        books.sql(), label(), draft().map(PublicationStore.Version::number).orElse(0));
  }

  /** What the draft would reveal, then what validation finds, unless a publication reported it. */
  List<Warning> findings(QuarterResult draft) {
    Dataset data = knownOn(publishOn());
    DisclosureFindings disclosure =
        new DisclosureFindings(ConfidentialityRule.of(books.facts().family().thresholds()));
    List<Warning> findings = new ArrayList<>();
    earlier()
        .lastData()
        .ifPresent(before -> findings.addAll(disclosure.ofRestatements(before, data, draft)));
    findings.addAll(disclosure.ofRemainder(data, draft.publication()));
    findings.addAll(validation().findings(data));
    return unreported(findings);
  }

  /** In what has come in so far. A valuation is not missing until it is due. */
  List<Warning> findingsSoFar() {
    LocalDate day = collectedUntil();
    return unreported(validation().findings(knownOn(day))).stream()
        .filter(finding -> !day.isBefore(dataDue()) || !AssetValidation.isOwedFor(quarter, finding))
        .toList();
  }

  QuarterResult calculate() {
    return QuarterResult.calculate(
        books.facts().family().root(),
        knownOn(publishOn()),
        earlier().last().orElse(null),
        isFrozen(),
        earlier().vintages());
  }

  /**
   * Makes a new version, which voids any approval, if the draft no longer holds. Returns what to
   * tell the operator.
   */
  Optional<String> recalculate(String cause) {
    QuarterResult result = calculate();
    if (result.equals(store().read(draft().orElseThrow()))) {
      return Optional.empty();
    }
    int version = store().addDraft(books.id(), result, books.batch()).number();
    String note =
        "%s changed the draft of %s. It is now version %s, and any approval is void."
            .formatted(cause, label(), version);
    new AuditTrail(books.sql())
        .append(
            new AuditEntry(
                StepRunner.SYSTEM,
                "private_quarter.recalculate",
                label(),
                null,
                new Recalculated(books.batch(), version, Digest.of(result.toString()))));
    books.alert(Alert.Kind.NEEDS_DECISION, label() + " version " + version, note);
    return Optional.of(note);
  }

  PublicationStore store() {
    return new PublicationStore(books.sql());
  }

  private EarlierPublications earlier() {
    return new EarlierPublications(books, quarter, submissions);
  }

  private AssetValidation validation() {
    return AssetValidation.of(books.facts().family().thresholds());
  }

  private List<Warning> unreported(List<Warning> findings) {
    Set<List<Object>> reported =
        new WarningStore(books.sql())
            .of(books.id()).stream().map(QuarterFile::identity).collect(Collectors.toSet());
    return findings.stream().filter(finding -> !reported.contains(identity(finding))).toList();
  }

  /** A publication that is held up past the effective date is frozen too. */
  private boolean isFrozen() {
    LocalDate day = Collections.max(List.of(publishOn(), today()));
    return new FreezeStore(books.sql())
        .of(books.id()).stream()
            .flatMap(review -> review.effective().stream())
            .anyMatch(effective -> !effective.isAfter(day));
  }

  private LocalDate today() {
    return books.times().privateSteps().dayAt(books.horizon().now());
  }

  private PrivateSchedule schedule() {
    return books.facts().timetable().privateSchedule();
  }

  private static List<Object> identity(Warning warning) {
    return List.of(warning.kind(), warning.subject());
  }
}
