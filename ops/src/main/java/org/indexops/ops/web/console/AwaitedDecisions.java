package org.indexops.ops.web.console;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.SecondPerson;
import org.indexops.activities.decision.TypedArguments;
import org.indexops.activities.load.RuleChanges;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.db.access.Role;
import org.indexops.db.decision.DecisionStore;
import org.indexops.db.decision.JointDecisionStore;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.FamilyLookup;

/** What waits for a second person although no step waits for it: held rows, and joint decisions. */
record AwaitedDecisions(Request request, FamilyLookup lookup) {
  /** With whether the reader can settle it. */
  record Waiting(TodayPage.Matter matter, boolean mine) {}

  List<Waiting> all() {
    return Stream.concat(
            new HeldLoadStore(lookup.sql()).waiting().stream().map(this::held),
            SecondPerson.awaited(lookup.sql(), lookup.now()).stream()
                .flatMap(asked -> joint(asked).stream()))
        .toList();
  }

  private Waiting held(HeldLoad load) {
    List<String> barred = RuleChanges.barred(lookup.sql(), load);
    boolean mine =
        Awaited.approverOtherThan(barred)
            .isMoveOf(request.caller().name(), request.caller().role().includes(Role.APPROVER));
    String page = "/rules/" + load.batch();
    return new Waiting(
        new TodayPage.Matter(
            "Held rows of batch " + load.batch(),
            page,
            "waiting",
            "Not in force until an approver other than %s approves them: %s."
                .formatted(
                    String.join(" or ", barred),
                    new HeldLoadStore(lookup.sql()).contents(load).replace('_', ' ')),
            null,
            "",
            List.of(new Link("Open", page, mine))),
        mine);
  }

  /** Empty once there is nothing left to decide. */
  private Optional<Waiting> joint(JointDecisionStore.Asked asked) {
    DecisionStore.Made first = asked.decision();
    DecisionType<?> verb = DecisionTypes.named(first.verb());
    Map<String, String> arguments = TypedArguments.read(first.arguments());
    if (!Actions.offers(request).allows(verb, arguments)) {
      return Optional.empty();
    }
    List<Link> actions =
        first.actor().equalsIgnoreCase(request.caller().name())
            ? List.of()
            : new Actions(request, arguments).among(verb::equals);
    Instant lapses =
        SecondPerson.lastDay(first.at()).plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
    return Optional.of(
        new Waiting(
            new TodayPage.Matter(
                "A second person must agree",
                null,
                "waiting",
                "%s asks to %s. Reason: %s"
                    .formatted(first.actor(), CycleWords.within(asked.summary()), first.reason()),
                lapses,
                Words.relative(lapses, lookup.now()),
                actions),
            !actions.isEmpty()));
  }
}
