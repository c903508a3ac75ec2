package org.indexops.activities.closure;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Implemented;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.closure.Reopening;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.db.review.PostponementStore;
import org.indexops.templates.CountryLabel;
import org.indexops.templates.PostponementNotice;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.closure.PostponementActivities;
import org.jspecify.annotations.Nullable;

/** Tells clients that a closed market's changes wait, then when they go ahead, then makes them. */
public record PostponementSteps(StepRunner runner, Announcer announcer)
    implements PostponementActivities {

  @Override
  public boolean announce(CycleRef postponement) {
    return runner.take(
        postponement, StepName.ANNOUNCE, (books, step) -> notify(books, step, "", null));
  }

  @Override
  public boolean confirm(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.CONFIRM,
        (books, step) ->
            notify(
                books,
                step,
                "-confirmed",
                part(books, step).reopening().flatMap(Reopening::implement).orElse(null)));
  }

  @Override
  public boolean implement(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.IMPLEMENT,
        (books, step) -> {
          FamilyReview review = books.review();
          FamilyStep result = review.implement(waiting(books, step));
          books.publish(result, review.market());
          Implemented changes = Implemented.of(result.changes());
          return new StepResult(
              "review %s implemented in %s: %s"
                  .formatted(step.period(), step.country(), changes.summary()),
              changes);
        });
  }

  private StepResult notify(
      FamilyBooks books, Step step, String suffix, @Nullable LocalDate implement) {
    PostponementStore.Postponed postponed = part(books, step).postponed();
    Labels labels = new Labels(books.facts(), step.date());
    Map<IndexId, List<PostponementNotice.Line>> lines =
        books.review().implement(waiting(books, step).asPreview()).changes().stream()
            .collect(
                Collectors.groupingBy(
                    Change::index,
                    Collectors.mapping(
                        change ->
                            new PostponementNotice.Line(labels.of(change.security()), kind(change)),
                        Collectors.toList())));
    List<PostponementNotice.Waiting> indexes =
        books.facts().family().indexes().stream()
            .filter(index -> lines.containsKey(index.id()))
            .map(
                index ->
                    new PostponementNotice.Waiting(
                        labels.of(index), requireNonNull(lines.get(index.id()))))
            .toList();
    return announcer.issue(
        books,
        "postponement-%s-%s%s".formatted(step.period(), postponed.country(), suffix),
        step.date(),
        new PostponementNotice(
            labels.family(),
            step.month(),
            new CountryLabel(postponed.country().code()),
            postponed.closedOn(),
            step.date(),
            implement,
            indexes));
  }

  private static PostponedPart part(FamilyBooks books, Step step) {
    return PostponedPart.find(books, step.month(), step.country()).orElseThrow();
  }

  private static Implementation waiting(FamilyBooks books, Step step) {
    return Implementation.in(
        country -> country.equals(step.country()),
        books.proposal(step.month()),
        books.doneOn(step.month(), StepName.ANNOUNCE).orElseThrow(),
        books.facts());
  }

  private static PostponementNotice.Kind kind(Change change) {
    return switch (change.kind()) {
      case ADD -> PostponementNotice.Kind.ADD;
      case DELETE -> PostponementNotice.Kind.DELETE;
      case SHARES -> PostponementNotice.Kind.SHARES;
      case FIF -> PostponementNotice.Kind.FIF;
    };
  }
}
