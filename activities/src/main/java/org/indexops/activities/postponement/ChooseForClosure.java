package org.indexops.activities.postponement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.closure.PostponedPart;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.SecondPerson;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.closure.ClosureChoice;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.review.PostponementStore;

/** What to do with a disrupted market's review changes: Standard methodology, Appendix IX. */
public final class ChooseForClosure {
  /** The arguments of {@code closure choose}. */
  public record Request(
      @Arg("The index, or any other on the same schedule.") IndexId index,
      @Arg("The review's month, such as 2027-02.") YearMonth period,
      @Arg("The market's country.") Country country,
      @Arg("postpone waits until it trades again; as_planned goes ahead at its last close.")
          ClosureChoice choice) {}

  static final DecisionType<Request> VERB =
      new DecisionType<>(
          "closure choose",
          "Chooses what happens to a disrupted market's review changes, beforehand or while they wait. Two people must choose the same.",
          DecisionType.Role.OPERATOR,
          CycleKind.POSTPONEMENT,
          Request.class,
          ChooseForClosure::choose);

  private ChooseForClosure() {}

  private static String choose(DecisionContext decision, Request request) {
    FamilyContext context = decision.context();
    ReviewRecord review = ReviewRecord.named(context, request.index(), request.period());
    Refusal.unless(
        Methodologies.of(context.leadOf(review.id())).waitsForClosedMarkets(),
        "%s never postpones: it uses the last price.",
        review.index());
    LocalDate planned = review.dates().implement();
    Optional<PostponedPart> part = PostponedPart.find(context, review.id(), request.country());
    if (part.isPresent()) {
      Map<Step.Key, Step> done = context.done();
      Refusal.unless(
          !part.get().isOver(done)
              && (part.get().reopenedOn(done).isEmpty() || part.get().implementDay(done).isEmpty()),
          "Clients have been given the new date for %s.",
          request.country());
    } else {
      Refusal.unless(
          context.doneOn(review.id(), StepName.IMPLEMENT).isEmpty(),
          "The changes of %s in %s are implemented.",
          review.label(),
          request.country());
      Refusal.unless(
          planned.isAfter(context.lastClosed()) || review.announced().isEmpty(),
          "The close of %s is published. Choose once the review has been implemented in open markets.",
          planned);
      Refusal.unless(
          Stream.of(Closure.Kind.values())
              .anyMatch(kind -> context.closures().strikes(request.country(), planned, kind)),
          "No closure or outage is known in %s on %s, the implementation day. Declare it first.",
          request.country(),
          planned);
      Refusal.unless(
          review.announced().isEmpty()
              || context.review().markets(review.proposal(), planned).contains(request.country()),
          "%s has nothing in %s, so there is nothing to choose.",
          review.label(),
          request.country());
    }
    Refusal.unless(
        context
            .stores()
            .postponements()
            .chosen(context.id(), review.id(), request.country())
            .filter(made -> made.choice() == request.choice())
            .isEmpty(),
        "The choice for %s in %s is %s already.",
        review.label(),
        request.country(),
        request.choice().code());
    String agreed =
        SecondPerson.require(
            decision,
            "%s %s".formatted(review.label(), request.country()),
            (request.choice() == ClosureChoice.AS_PLANNED
                    ? "implement the changes of %s in %s at its last prices"
                    : "postpone the changes of %s in %s until it trades again")
                .formatted(review.label(), request.country()));
    // A close that is published is final: clients have its files, and funds have traded on them.
    LocalDate today =
        DayCalendar.BUSINESS_DAYS.nextOrSame(context.times().close().dayAt(decision.now()));
    LocalDate notBefore =
        part.isEmpty()
            ? planned
            : Collections.max(List.of(today, DayCalendar.BUSINESS_DAYS.next(context.lastClosed())));
    context
        .stores()
        .postponements()
        .choose(
            context.id(),
            review.id(),
            request.country(),
            new PostponementStore.Chosen(request.choice(), notBefore));
    return request.choice() == ClosureChoice.AS_PLANNED
        ? "The changes of %s in %s go ahead as of the close of %s, at its last prices. %s"
            .formatted(review.label(), request.country(), notBefore, agreed)
        : "The changes of %s in %s wait until it trades again. %s"
            .formatted(review.label(), request.country(), agreed);
  }
}
