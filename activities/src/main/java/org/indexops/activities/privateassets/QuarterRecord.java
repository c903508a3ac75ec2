package org.indexops.activities.privateassets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Labels;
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
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.query.PrivateLoaders;
import org.indexops.templates.IndexLabel;

/** One quarter as the store has it: its dates, its data, its drafts and their approval. */
public record QuarterRecord(FamilyView context, Quarter quarter, Submissions submissions) {

  /** For a quarter that a person names. */
  public static QuarterRecord named(FamilyView context, String period) {
    Quarter quarter;
    try {
      quarter = Quarter.parse(period);
    } catch (IllegalArgumentException e) {
      throw new Refusal("period is '%s': %s".formatted(period, e.getMessage()));
    }
    Refusal.unless(!context.hasCloses(), "%s is not a private index.", context.id());
    Refusal.unless(
        !quarter.lastDay().isBefore(context.facts().family().root().baseDate()),
        "%s starts after %s.",
        context.id(),
        quarter);
    return new QuarterRecord(context, quarter, new Submissions());
  }

  Step step(StepName name, LocalDate day) {
    return new Step(CycleKind.PRIVATE_QUARTER, quarter.toString(), null, name, day);
  }

  public String label() {
    return context.label(step(StepName.PUBLISH, quarter.lastDay()));
  }

  IndexLabel index() {
    return Labels.index(context.facts().family().root());
  }

  public LocalDate dataDue() {
    return schedule().dataDue(quarter.lastDay());
  }

  public LocalDate publishOn() {
    return schedule().publishOn(quarter.lastDay());
  }

  Dataset knownOn(LocalDate day) {
    return submissions.asOf(context.sql(), context.batch()).known(quarter, day);
  }

  /** Who has reported so far, or who had when the quarter was published. */
  public CollectionProgress progress() {
    return CollectionProgress.of(
        store()
            .batchAtRelease(context.id(), quarter)
            .map(batch -> submissions.asOf(context.sql(), batch).known(quarter, publishOn()))
            .orElseGet(() -> knownOn(collectedUntil())));
  }

  /** Today, or the day of publication once that has passed. A backfill has no today. */
  private LocalDate collectedUntil() {
    return context.horizon().liveFrom().isEmpty()
        ? publishOn()
        : Collections.min(List.of(publishOn(), today()));
  }

  public Optional<PublicationStore.Version> draft() {
    return store().latestDraft(context.id(), quarter);
  }

  public boolean isPublished() {
    return store().released(context.id()).stream()
        .anyMatch(version -> version.quarter().equals(quarter));
  }

  public FourEyes approval() {
    return draft()
        .map(draft -> new FourEyes(context.sql(), label(), draft.number(), loaders(draft)))
        .orElseGet(() -> new FourEyes(context.sql(), label(), 0));
  }

  private List<String> loaders(PublicationStore.Version draft) {
    long published =
        store().released(context.id()).stream()
            .filter(earlier -> earlier.quarter().lastDay().isBefore(quarter.lastDay()))
            .mapToLong(PublicationStore.Version::batch)
            .max()
            .orElse(0);
    return new PrivateLoaders(context.sql()).of(quarter.lastDay(), published, draft.batch());
  }

  /** What the draft would reveal, then what validation finds, unless a publication reported it. */
  public List<Warning> findings(QuarterResult draft) {
    Dataset data = knownOn(publishOn());
    DisclosureFindings disclosure =
        new DisclosureFindings(ConfidentialityRule.of(context.facts().family().thresholds()));
    List<Warning> findings = new ArrayList<>();
    earlier()
        .lastData()
        .ifPresent(before -> findings.addAll(disclosure.ofRestatements(before, data, draft)));
    findings.addAll(disclosure.ofRemainder(data, draft.publication()));
    findings.addAll(validation().findings(data));
    return unreported(findings);
  }

  /** In what has come in so far. A valuation is not missing until it is due. */
  public List<Warning> findingsSoFar() {
    LocalDate day = collectedUntil();
    return unreported(validation().findings(knownOn(day))).stream()
        .filter(finding -> !day.isBefore(dataDue()) || !AssetValidation.isOwedFor(quarter, finding))
        .toList();
  }

  QuarterResult calculate() {
    return QuarterResult.calculate(
        context.facts().family().root(),
        knownOn(publishOn()),
        earlier().last().orElse(null),
        isFrozen(),
        earlier().vintages());
  }

  public PublicationStore store() {
    return context.stores().publications();
  }

  private EarlierPublications earlier() {
    return new EarlierPublications(context.stores(), quarter, submissions);
  }

  private AssetValidation validation() {
    return AssetValidation.of(context.facts().family().thresholds());
  }

  private List<Warning> unreported(List<Warning> findings) {
    Set<List<Object>> reported =
        context.stores().warnings().of(context.id()).stream()
            .map(QuarterRecord::identity)
            .collect(Collectors.toSet());
    return findings.stream().filter(finding -> !reported.contains(identity(finding))).toList();
  }

  /** A publication that is held up past the effective date is frozen too. */
  private boolean isFrozen() {
    LocalDate day = Collections.max(List.of(publishOn(), today()));
    return context.stores().freezes().of(context.id()).stream()
        .flatMap(review -> review.effective().stream())
        .anyMatch(effective -> !effective.isAfter(day));
  }

  private LocalDate today() {
    return context.times().privateSteps().dayAt(context.horizon().now());
  }

  private PrivateSchedule schedule() {
    return context.facts().timetable().privateSchedule();
  }

  private static List<Object> identity(Warning warning) {
    return List.of(warning.kind(), warning.subject());
  }
}
