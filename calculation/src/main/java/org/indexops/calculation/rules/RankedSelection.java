package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.security.SecurityId;

/** Takes a number of securities by rank, with a buffer for members and limits on groups. */
final class RankedSelection {
  /** One that passed the screens. */
  record Entrant(SecurityId security, FieldValue figure, boolean member) {}

  record Outcome(Workings.Rank rank, boolean taken, Reason reason) {}

  private final Select select;
  private final FieldValues fields;
  private final List<Entrant> ranked;
  private final Map<SecurityId, Outcome> outcomes = new HashMap<>();
  private final Map<List<Object>, Integer> groupSizes = new HashMap<>();
  private int taken;

  private RankedSelection(Select select, FieldValues fields, List<Entrant> entrants) {
    this.select = select;
    this.fields = fields;
    int sign = select.order() == Select.Order.ASCENDING ? 1 : -1;
    // Adding 0 makes -0 a tie with 0.
    ranked =
        entrants.stream()
            .sorted(
                Comparator.comparingDouble(
                        (Entrant entrant) -> sign * requireNonNull(entrant.figure().number()) + 0.0)
                    .thenComparing(Entrant::security))
            .toList();
  }

  static Map<SecurityId, Outcome> of(Select select, FieldValues fields, List<Entrant> entrants) {
    RankedSelection selection = new RankedSelection(select, fields, entrants);
    selection.take(
        select.enterWithin(),
        entrant -> true,
        RulebookRule.RANK,
        "within the first " + select.enterWithin());
    selection.take(
        select.stayWithin(),
        Entrant::member,
        RulebookRule.BUFFER,
        "and a member stays within the first " + select.stayWithin());
    selection.take(
        entrants.size(),
        entrant -> true,
        RulebookRule.RANK,
        "and takes a place that is left of the " + select.count());
    for (int place = 1; place <= entrants.size(); place++) {
      selection.decide(
          place,
          false,
          RulebookRule.RANK,
          "and all " + select.count() + " places are taken",
          select.count());
    }
    return selection.outcomes;
  }

  private void take(int within, Predicate<Entrant> eligible, RulebookRule rule, String why) {
    for (int place = 1;
        place <= Math.min(within, ranked.size()) && taken < select.count();
        place++) {
      Entrant entrant = ranked.get(place - 1);
      if (eligible.test(entrant) && !outcomes.containsKey(entrant.security()) && hasRoom(place)) {
        select
            .atMost()
            .forEach(
                limit ->
                    group(limit, entrant.security())
                        .ifPresent(group -> groupSizes.merge(group, 1, Integer::sum)));
        taken++;
        decide(
            place,
            true,
            rule,
            why,
            rule == RulebookRule.BUFFER ? within : Math.min(within, select.count()));
      }
    }
  }

  /** A group that is full stays so, which settles the security. */
  private boolean hasRoom(int place) {
    SecurityId security = ranked.get(place - 1).security();
    for (Select.GroupLimit limit : select.atMost()) {
      if (group(limit, security)
          .filter(group -> groupSizes.getOrDefault(group, 0) >= limit.count())
          .isPresent()) {
        String full =
            "but %s %s has its %s already"
                .formatted(
                    limit.field().code(),
                    fields.of(limit.field(), security, null).orElseThrow().text(),
                    limit.count());
        decide(place, false, RulebookRule.GROUP_LIMIT, full, select.count());
        return false;
      }
    }
    return true;
  }

  private Optional<List<Object>> group(Select.GroupLimit limit, SecurityId security) {
    return fields.group(limit.field(), security).map(value -> List.of(limit.field(), value));
  }

  /** The first word on a security stands. */
  private void decide(int place, boolean chosen, RulebookRule rule, String why, int bound) {
    Entrant entrant = ranked.get(place - 1);
    String field = select.rankBy().code();
    outcomes.computeIfAbsent(
        entrant.security(),
        any ->
            new Outcome(
                new Workings.Rank(field, requireNonNull(entrant.figure().number()), place),
                chosen,
                rule.because("Ranks " + place + " by " + field + ", " + why, place, bound)));
  }
}
