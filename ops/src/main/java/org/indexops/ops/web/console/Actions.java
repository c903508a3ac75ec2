package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.activities.decision.Argument;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionOffers;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.FamilyLookup;

/** The buttons that lead to decisions' forms, with what is known already filled in. */
record Actions(Request request, Map<String, String> known) {
  private static final Map<String, String> LABELS =
      Map.of(
          "parallel set",
          "Set parallel run",
          "closure choose",
          "Postpone or go ahead",
          "closure reopen",
          "Reopen market",
          "freeze consult",
          "Open consultation",
          "freeze amend",
          "Amend consultation",
          "freeze withdraw",
          "Withdraw consultation",
          "freeze respond",
          "Record response",
          "freeze decline",
          "Stay unfrozen",
          "market amend",
          "Amend market consultation",
          "market withdraw",
          "Withdraw market consultation");

  List<Link> among(Predicate<DecisionType<?>> wanted) {
    return offered(wanted).stream().map(this::link).toList();
  }

  /** Leaves out those that would refuse the caller. */
  List<DecisionType<?>> offered(Predicate<DecisionType<?>> wanted) {
    DecisionOffers offers = offers(request);
    return DecisionTypes.all().stream()
        .filter(verb -> request.caller().role().includes(DecisionRoutes.role(verb)))
        .filter(wanted)
        .filter(verb -> offers.allows(verb, known))
        .toList();
  }

  static DecisionOffers offers(Request request) {
    FamilyLookup lookup = request.http().appData(FamilyLookup.KEY);
    return new DecisionOffers(lookup.sql(), lookup.engine().families(), request.caller().name());
  }

  /** Whether a decision makes sense for something that stands so in its approval. */
  static boolean suits(DecisionType<?> verb, ApprovalState state) {
    return switch (verb.name().split(" ", 2)[1]) {
      case "submit" -> state == ApprovalState.DRAFT || state == ApprovalState.REJECTED;
      case "approve", "reject" -> state == ApprovalState.SUBMITTED;
      case "withdraw-approval" -> state == ApprovalState.APPROVED;
      default -> true;
    };
  }

  static String path(DecisionType<?> verb) {
    return "/decisions/" + verb.name().replace(' ', '/');
  }

  /** {@code review approve} gives "Approve review". */
  static String label(DecisionType<?> verb) {
    String[] words = verb.name().split(" ", 2);
    if (words[1].equals("withdraw-approval")) {
      return "Withdraw approval of " + words[0].replace("private", "quarter");
    }
    return LABELS.getOrDefault(
        verb.name(),
        Words.of(
            words[1].contains("-")
                ? words[1].replace('-', ' ')
                : words[1] + " " + words[0].replace("private", "quarter")));
  }

  private Link link(DecisionType<?> verb) {
    Address form = Address.of(path(verb)).with("back", Address.of(request));
    for (Argument argument : verb.arguments()) {
      form =
          form.with(
              argument.name(),
              Optional.ofNullable(known.get(argument.name()))
                  .filter(value -> !value.isEmpty())
                  .orElse(null));
    }
    return new Link(
        label(verb), form.toString(), verb.name().matches(".* (submit|approve|decide)"));
  }
}
