package org.indexops.reports.audit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.Recalculation;
import org.indexops.activities.replay.Reimplementation;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.reports.replay.Reselection;
import org.jspecify.annotations.Nullable;

/**
 * Replicates a review's selection, with its amendments, and each part of it that is implemented.
 */
public record ReviewReplication(FamilyView context, ReviewId review) {
  /** Of the reviews that were under way at some time from one day to another. */
  public static List<ReplicatedResult> between(FamilyView context, LocalDate from, LocalDate to) {
    return underWay(context, from, to).stream()
        .flatMap(review -> new ReviewReplication(context, review).run().stream())
        .toList();
  }

  static List<ReviewId> underWay(FamilyView context, LocalDate from, LocalDate to) {
    return context.stores().proposals().reviews(context.id()).stream()
        .map(ScheduledReview::id)
        .filter(
            id ->
                !context.reviewDates(id).cutOff().isAfter(to)
                    && !context.reviewDates(id).implement().isBefore(from))
        .toList();
  }

  public List<ReplicatedResult> run() {
    return Stream.concat(Stream.of(selection()), implementations().map(this::implementation))
        .toList();
  }

  Stream<Step> implementations() {
    return context.done().values().stream()
        .filter(
            step ->
                Reimplementation.changesHoldings(step)
                    && step.kind() != CycleKind.GICS
                    && step.review().equals(review));
  }

  private ReplicatedResult selection() {
    Reselection again = Reselection.of(context, review);
    Map<String, Decision> published = lines(again.stored());
    Map<String, Decision> replicated = lines(again.amended());
    List<String> differences =
        Stream.concat(published.keySet().stream(), replicated.keySet().stream())
            .distinct()
            .sorted()
            .filter(line -> !Objects.equals(published.get(line), replicated.get(line)))
            .map(
                line ->
                    "%s: published %s, replicated %s"
                        .formatted(
                            line, describe(published.get(line)), describe(replicated.get(line))))
            .toList();
    return new ReplicatedResult(
        ReplicatedResult.Kind.SELECTION,
        "review " + review,
        again.then().batch(),
        context.inputs().history().on(again.atCutOff().date()).number(),
        published.size(),
        differences);
  }

  private ReplicatedResult implementation(Step step) {
    Provenance provenance = new Provenance(context.sql(), context.id());
    Provenance.Seen seen = provenance.byStep(step);
    List<Provenance.Taken> written =
        provenance.snapshots().stream()
            .filter(snapshot -> snapshot.id() <= seen.lastSnapshot())
            .toList();
    FamilyView then = context.asOf(seen.batch()).on(step.date());
    SnapshotStore snapshots = context.stores().snapshots();
    FamilyState before =
        snapshots.read(then.facts().family(), written.get(written.size() - 2).id());
    FamilyState after = snapshots.read(then.facts().family(), written.get(written.size() - 1).id());
    return new ReplicatedResult(
        ReplicatedResult.Kind.IMPLEMENTATION,
        "review %s%s"
            .formatted(
                review,
                step.security()
                    .map(id -> " for " + id)
                    .orElse(step.country() == null ? "" : " in " + step.country())),
        then.batch(),
        context.inputs().history().on(step.date()).number(),
        after.holdings().values().stream().mapToLong(index -> index.all().size()).sum(),
        LevelReplication.holdings(
            after, new Reimplementation(then, step).on(before, new Recalculation.Listener() {})));
  }

  private static Map<String, Decision> lines(Proposal proposal) {
    Map<String, Decision> lines = new HashMap<>();
    proposal
        .decisions()
        .forEach(
            (index, decisions) ->
                decisions.forEach(
                    decision -> lines.put(index + " " + decision.security(), decision)));
    return lines;
  }

  private static String describe(@Nullable Decision decision) {
    if (decision == null) {
      return "no decision";
    }
    DatedTerms dated = decision.terms();
    return "%s (%s)%s"
        .formatted(
            decision.verdict().code(),
            decision.reason().text(),
            dated == null
                ? ""
                : " with %s shares at a FIF of %s"
                    .formatted(dated.terms().shares(), dated.terms().fif()));
  }
}
