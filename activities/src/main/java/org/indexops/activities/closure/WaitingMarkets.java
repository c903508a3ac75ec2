package org.indexops.activities.closure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.review.PostponementStore;

/** The parts of a family's reviews that wait for closed markets, or will. */
public record WaitingMarkets(FamilyView context, Map<Step.Key, Step> done) {

  public WaitingMarkets(FamilyView context) {
    this(context, context.done());
  }

  /** The steps of every recorded postponement. */
  public List<Task> tasks() {
    return recorded().stream().flatMap(part -> part.tasks(done).stream()).toList();
  }

  /**
   * The postponements for one day's close and the steps that follow it. They include the markets
   * that start or cease to wait that day, which the store learns only from those steps.
   */
  public Postponements atClose(LocalDate day) {
    List<Postponements.Part> parts = new ArrayList<>(context.facts().postponements().parts());
    for (PostponedPart part : recorded()) {
      PostponementStore.Postponed row = part.postponed();
      if (row.review().isFamilyWide()
          && part.goesAheadAt(day, done)
          && parts.remove(new Postponements.Part(row.country(), row.closedOn(), null))) {
        parts.add(new Postponements.Part(row.country(), row.closedOn(), day));
      }
    }
    for (Disruptions review : announcedFor(day)) {
      review.waitingAmong(review.disrupted()).stream()
          .filter(row -> row.review().isFamilyWide())
          .map(row -> new Postponements.Part(row.country(), day, null))
          .filter(part -> !parts.contains(part))
          .forEach(parts::add);
    }
    return context.facts().postponements().withParts(parts);
  }

  /** The reviews and postponed parts that are expected to follow a day's close, in order. */
  public List<Implementation> dueAt(LocalDate day) {
    List<Implementation> due = new ArrayList<>();
    recorded().stream()
        .filter(part -> part.implementDay(done).equals(Optional.of(day)))
        .sorted(
            Comparator.comparingInt(
                part -> context.reviews().generationOf(part.postponed().review())))
        .forEach(part -> due.add(part.implementation()));
    SuspendedPart.open(context, done).stream()
        .filter(part -> part.confirmedDay(done).equals(Optional.of(day)))
        .forEach(part -> due.add(part.implementation()));
    for (Disruptions review : announcedFor(day)) {
      due.add(review.openMarkets(review.waitingAmong(review.disrupted())));
    }
    return due;
  }

  /** Those past their planned day, and not yet implemented. */
  public List<PostponedPart> recorded() {
    return context.stores().postponements().of(context.id()).stream()
        .map(postponed -> new PostponedPart(context, postponed))
        .filter(part -> !part.isOver(done))
        .toList();
  }

  /** Those of announced reviews, if the closures known now hold until their days. */
  public List<PostponedPart> foreseen() {
    return announced().stream()
        .filter(review -> !review.disrupted().isEmpty())
        .flatMap(review -> review.waitingAmong(review.markets()).stream())
        .map(postponed -> new PostponedPart(context, postponed))
        .toList();
  }

  /** By cycle: what to tell an operator who still has time to choose before the day. */
  public Map<String, String> choicesAhead() {
    Map<String, String> asked = new TreeMap<>();
    foreseen().stream()
        .map(PostponedPart::postponed)
        .filter(PostponementStore.Postponed::needsChoice)
        .forEach(
            part ->
                asked.put(
                    "postponement/%s/%s/%s"
                        .formatted(
                            part.review().indexIn(context.id()),
                            part.review().period(),
                            part.country()),
                    "The %s review changes of %s in %s will wait for a choice on %s, because %s. Decide beforehand with: closure choose."
                        .formatted(
                            part.review().period(),
                            part.review().indexIn(context.id()),
                            part.country(),
                            part.closedOn(),
                            part.outage() ? "it has an outage" : "several markets are closed")));
    return asked;
  }

  private List<Disruptions> announcedFor(LocalDate day) {
    return announced().stream()
        .filter(review -> review.implementation().date().equals(day))
        .sorted(
            Comparator.comparingInt(
                review -> context.reviews().generationOf(review.implementation().review())))
        .toList();
  }

  private List<Disruptions> announced() {
    return done.values().stream()
        .filter(step -> step.kind() == CycleKind.REVIEW && step.name() == StepName.ANNOUNCE)
        .map(step -> Step.Key.of(step.review(), StepName.IMPLEMENT))
        .filter(key -> !done.containsKey(key))
        .map(key -> key.on(context.reviewDates(key.review()).implement()))
        .map(step -> new Disruptions(context, step))
        .toList();
  }
}
