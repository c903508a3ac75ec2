package org.indexops.activities.postponement;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.db.closure.DeclaredClosure;
import org.jspecify.annotations.Nullable;

/**
 * Declaring that a market is closed or trades again, and putting that right. All hold for every
 * family.
 */
public final class DeclareClosure {
  static final String COUNTRY = "The market's country, such as NZ.";
  static final String WHICH = "Any day of the closure, as it is declared.";

  /** The arguments of {@code closure declare}. */
  public record Closed(
      @Arg(COUNTRY) Country country,
      @Arg("The first day on which it is closed.") LocalDate date,
      @Arg("It was closed for only part of that day.") boolean outage) {}

  /** The arguments of {@code closure reopen}. */
  public record Reopened(
      @Arg(COUNTRY) Country country,
      @Arg("The first day on which it trades again.") LocalDate date) {}

  /** The arguments of {@code closure correct}. What is not given stays. */
  public record Corrected(
      @Arg(COUNTRY) Country country,
      @Arg(WHICH) LocalDate date,
      @Arg("The first day on which it is closed.") @Nullable LocalDate firstDay,
      @Arg("Whether it is closed all day.") Closure.@Nullable Kind kind,
      @Arg("The first day on which it trades again.") @Nullable LocalDate reopens,
      @Arg("Take back its reopening day.") boolean untilFurtherNotice) {}

  /** The arguments of {@code closure withdraw}. */
  public record Withdrawn(@Arg(COUNTRY) Country country, @Arg(WHICH) LocalDate date) {}

  static final DecisionType<Closed> DECLARE =
      new DecisionType<>(
          "closure declare",
          "Declares a market closed until further notice, or an outage.",
          DecisionType.Role.OPERATOR,
          null,
          Closed.class,
          DeclareClosure::declare);
  static final DecisionType<Reopened> REOPEN =
      new DecisionType<>(
          "closure reopen",
          "Declares the day on which a closed market trades again, or corrects that day.",
          DecisionType.Role.OPERATOR,
          null,
          Reopened.class,
          DeclareClosure::reopen);

  static final DecisionType<Corrected> CORRECT =
      new DecisionType<>(
          "closure correct",
          "Corrects a declared closure, for days not yet published.",
          DecisionType.Role.OPERATOR,
          null,
          Corrected.class,
          DeclareClosure::correct);

  static final DecisionType<Withdrawn> WITHDRAW =
      new DecisionType<>(
          "closure withdraw",
          "Withdraws a declared closure of which no day is published.",
          DecisionType.Role.OPERATOR,
          null,
          Withdrawn.class,
          (decision, request) -> {
            ClosureChanges changes = ClosureChanges.of(decision);
            return withdraw(changes, changes.covering(request.country(), request.date()));
          });

  private DeclareClosure() {}

  private static String declare(DecisionContext decision, Closed request) {
    List<String> notes =
        ClosureChanges.of(decision)
            .declare(
                new ClosureSpan(
                    request.country(),
                    request.outage() ? Closure.Kind.OUTAGE : Closure.Kind.FULL_DAY,
                    request.date(),
                    null));
    return told(
        request.outage()
            ? "The outage in %s on %s is recorded.".formatted(request.country(), request.date())
            : "%s is closed from %s until its reopening is declared. Closes will not wait for its prices."
                .formatted(request.country(), request.date()),
        notes);
  }

  private static String reopen(DecisionContext decision, Reopened request) {
    ClosureChanges changes = ClosureChanges.of(decision);
    LocalDate day = request.date();
    List<DeclaredClosure> closures =
        changes.standing(request.country()).stream()
            .filter(found -> found.span().kind() == Closure.Kind.FULL_DAY)
            .toList();
    Refusal.unless(!closures.isEmpty(), "%s is not declared closed.", request.country());
    DeclaredClosure closure = closures.get(closures.size() - 1);
    ClosureSpan was = closure.span();
    if (was.untilFurtherNotice() && day.equals(was.firstDay())) {
      return withdraw(changes, closure);
    }
    return told(
        "%s trades again from %s%s."
            .formatted(
                request.country(),
                day,
                was.reopensOn() == null ? "" : ", in place of " + was.reopensOn()),
        changes.correct(closure, was.reopening(day)));
  }

  private static String correct(DecisionContext decision, Corrected request) {
    ClosureChanges changes = ClosureChanges.of(decision);
    DeclaredClosure closure = changes.covering(request.country(), request.date());
    ClosureSpan was = closure.span();
    Closure.Kind kind = Objects.requireNonNullElse(request.kind(), was.kind());
    boolean outage = kind == Closure.Kind.OUTAGE;
    Refusal.unless(
        request.reopens() == null || !request.untilFurtherNotice(),
        "Give a reopening day or until_further_notice, not both.");
    Refusal.unless(
        !outage || (request.reopens() == null && !request.untilFurtherNotice()),
        "An outage lasts for part of one day. To make it longer, give the kind full_day.");
    boolean keepsReopening = request.reopens() == null && !request.untilFurtherNotice() && !outage;
    ClosureSpan corrected =
        new ClosureSpan(
            request.country(),
            kind,
            Objects.requireNonNullElse(request.firstDay(), was.firstDay()),
            keepsReopening ? was.reopensOn() : request.reopens());
    return told(
        "%s is %s. It was declared %s."
            .formatted(request.country(), corrected.describe(), was.describe()),
        changes.correct(closure, corrected));
  }

  private static String withdraw(ClosureChanges changes, DeclaredClosure closure) {
    return told(
        "The declaration that %s is %s is withdrawn."
            .formatted(closure.span().country(), closure.span().describe()),
        changes.withdraw(closure));
  }

  private static String told(String outcome, List<String> notes) {
    return (outcome + " " + String.join(" ", notes)).strip();
  }
}
