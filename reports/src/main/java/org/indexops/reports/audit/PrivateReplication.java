package org.indexops.reports.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.privateassets.PublicationReplay;
import org.indexops.calculation.freeze.EvidencePack;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.ResultComparison;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.db.privateassets.PublicationStore;
import org.jspecify.annotations.Nullable;

/** Replicates the private index's publications and freeze reviews that are dated in a span. */
public record PrivateReplication(FamilyView context, LocalDate from, LocalDate to) {
  private static final double TOLERANCE = 1e-10;

  public List<ReplicatedResult> run() {
    PublicationStore store = context.stores().publications();
    List<PublicationStore.Version> released = store.released(context.id());
    PublicationReplay replay = new PublicationReplay(context);
    List<ReplicatedResult> replicas = new ArrayList<>();
    for (PublicationStore.Version version : released) {
      if (covers(version.dataAsOf())) {
        QuarterResult published = store.read(version);
        ResultComparison comparison = new ResultComparison(published, replay.of(version));
        String subject = version.quarter() + (version.frozen() ? ", frozen" : "");
        int definition = definitionOn(version.dataAsOf());
        replicas.add(
            new ReplicatedResult(
                ReplicatedResult.Kind.PUBLICATION,
                subject,
                version.batch(),
                definition,
                comparison.size(),
                Stream.concat(againstFreeze(version).stream(), comparison.ofPublication().stream())
                    .toList()));
        replicas.add(
            new ReplicatedResult(
                ReplicatedResult.Kind.RESTATEMENTS,
                subject,
                version.batch(),
                definition,
                published.restatements().months().size(),
                comparison.ofRevisions()));
      }
    }
    context.stores().freezes().of(context.id()).stream()
        .filter(review -> covers(review.evidence().date()))
        .forEach(review -> replicas.add(evidence(review, released)));
    return replicas;
  }

  /** One that was due before the freeze may have been held up until after it, and so be either. */
  private Optional<String> againstFreeze(PublicationStore.Version version) {
    Optional<LocalDate> effective = context.stores().freezes().frozenFrom(context.id());
    if (version.frozen()) {
      return effective.isPresent()
          ? Optional.empty()
          : Optional.of("published as frozen, but no freeze was decided");
    }
    return effective
        .filter(day -> !day.isAfter(version.dataAsOf()))
        .map("published as unfrozen, but the index is frozen from %s"::formatted);
  }

  private ReplicatedResult evidence(FreezeCase review, List<PublicationStore.Version> released) {
    EvidencePack recorded = review.evidence();
    long batch =
        new Provenance(context.sql(), context.id())
            .byStep(
                new Step(
                    CycleKind.FREEZE_REVIEW,
                    String.valueOf(review.year()),
                    null,
                    StepName.ASSESS,
                    recorded.date()))
            .batch();
    // A quarter that was still waiting for its approval is no part of the evidence.
    List<PublicationStore.Version> seen =
        released.stream()
            .filter(
                version ->
                    recorded.quarters().stream()
                        .anyMatch(row -> row.quarter().compareTo(version.quarter()) >= 0))
            .toList();
    EvidencePack again =
        EvidencePack.assemble(
            recorded.date(),
            seen.stream()
                .skip(Math.max(0, seen.size() - EvidencePack.QUARTERS))
                .map(context.stores().publications()::read)
                .toList(),
            Sourced.rows(StoredTables.PRIVATE_MARKET.read(context.sql(), batch)),
            context.asOf(batch).facts().data().fx());
    List<String> differences = new ArrayList<>();
    if (!Objects.equals(recorded.estimate(), again.estimate())) {
      differences.add(
          "market estimate: recorded %s, replicated %s"
              .formatted(describe(recorded.estimate()), describe(again.estimate())));
    }
    if (!agree(recorded.coverage(), again.coverage())) {
      differences.add(
          "coverage: recorded %s, replicated %s"
              .formatted(
                  Objects.toString(recorded.coverage(), "none"),
                  Objects.toString(again.coverage(), "none")));
    }
    Stream.concat(lacking(recorded, again), lacking(again, recorded))
        .distinct()
        .forEach(
            quarter ->
                differences.add(
                    "the evidence of %s is not that of its publication".formatted(quarter)));
    return new ReplicatedResult(
        ReplicatedResult.Kind.FREEZE_EVIDENCE,
        "review of " + review.year(),
        batch,
        definitionOn(recorded.date()),
        1,
        differences);
  }

  private static Stream<Quarter> lacking(EvidencePack one, EvidencePack other) {
    return one.quarters().stream()
        .filter(row -> other.quarters().stream().noneMatch(candidate -> agree(row, candidate)))
        .map(EvidencePack.QuarterEvidence::quarter);
  }

  private static boolean agree(
      EvidencePack.QuarterEvidence one, EvidencePack.QuarterEvidence other) {
    return one.quarter().equals(other.quarter())
        && one.monthsRestated() == other.monthsRestated()
        && one.participation().equals(other.participation())
        && agree(one.meanRestatement(), other.meanRestatement())
        && agree(one.largestRestatement(), other.largestRestatement());
  }

  private static boolean agree(@Nullable Double one, @Nullable Double other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : Math.abs(one - other) <= TOLERANCE * Math.max(1, Math.abs(one));
  }

  private static String describe(@Nullable MarketEstimate estimate) {
    return estimate == null
        ? "none"
        : String.format(
            Locale.ROOT,
            "%s %,.0f of %s",
            estimate.currency().code(),
            estimate.size(),
            estimate.date());
  }

  private int definitionOn(LocalDate day) {
    return context.inputs().history().on(day).number();
  }

  private boolean covers(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }
}
