package org.indexops.calculation.privateassets.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides, for one measure at one date, which segments are shown.
 *
 * <p>A reader can subtract the published parts from a published total. So what is left over must
 * itself pass the {@link ConfidentialityRule}, and the smallest published part is withheld until it
 * does.
 */
public final class Disclosure {
  private final ConfidentialityRule rule;
  private final Map<PrivateSegment, Contributors> candidates;
  private final Map<PrivateSegment, Withheld> withheld = new HashMap<>();
  private final Set<PrivateSegment> unlisted = new HashSet<>();

  /** Applies the methodology's own rule. A segment that is not a key has no assets. */
  public Disclosure(ConfidentialityRule rule, Map<PrivateSegment, Contributors> segments) {
    this.rule = rule;
    this.candidates = segments;
    segments.forEach(
        (segment, contributors) ->
            rule.objection(contributors).ifPresent(reason -> withheld.put(segment, reason)));
  }

  /**
   * For a figure that gives away several amounts: it is shown only where each of them may be.
   *
   * @param amounts the first has every segment of the others
   * @param already the caller's own reasons
   */
  public static Disclosure ofAmounts(
      ConfidentialityRule rule,
      List<Map<PrivateSegment, Contributors>> amounts,
      List<Breakdown> trees,
      Function<PrivateSegment, Optional<Withheld>> already) {
    List<Disclosure> each = amounts.stream().map(amount -> new Disclosure(rule, amount)).toList();
    Disclosure all = each.get(0);
    all.candidates
        .keySet()
        .forEach(
            segment -> already.apply(segment).ifPresent(reason -> all.withhold(segment, reason)));
    each.forEach(one -> Map.copyOf(one.withheld).forEach(all::withhold));
    // A segment given up for one amount changes what subtraction leaves of the others.
    int before;
    do {
      before = all.withheld.size();
      for (Disclosure one : each) {
        Map.copyOf(all.withheld).forEach(one::withhold);
        one.protect(trees, segment -> true);
        Map.copyOf(one.withheld).forEach(all::withhold);
      }
    } while (all.withheld.size() > before);
    return all;
  }

  /** Adds a reason of the caller's. An earlier one stands. */
  public void withhold(PrivateSegment segment, Withheld reason) {
    withheld.putIfAbsent(segment, reason);
  }

  /** For a series before its base period, which has no row at all. */
  public void leaveOut(PrivateSegment segment) {
    unlisted.add(segment);
  }

  /**
   * Withholds what is needed to defeat subtraction, as far as the segments that may be given up
   * allow.
   */
  public void protect(List<Breakdown> trees, Predicate<PrivateSegment> mayGiveUp) {
    for (Breakdown tree : trees) {
      protect(tree.parts(), mayGiveUp);
      while (isShown(tree) && isExposed(tree)) {
        Optional<Breakdown> next = smallestShown(tree, mayGiveUp);
        if (next.isEmpty()) {
          break;
        }
        giveUp(next.get());
      }
    }
  }

  /** Empty if the segment's figure may be shown. */
  public Optional<Withheld> objection(PrivateSegment segment) {
    return candidates.containsKey(segment)
        ? Optional.ofNullable(withheld.get(segment))
        : Optional.of(Withheld.TOO_FEW_PORTFOLIOS);
  }

  private void giveUp(Breakdown part) {
    withhold(part.total(), Withheld.COMPLEMENTARY);
    // Otherwise its own parts would add up to it.
    if (hidden(part).findAny().isEmpty()) {
      smallestShown(part, segment -> true).ifPresent(this::giveUp);
    }
  }

  private boolean isShown(Breakdown node) {
    return node.total().isSeries()
        && !unlisted.contains(node.total())
        && objection(node.total()).isEmpty();
  }

  private boolean isExposed(Breakdown tree) {
    List<Contributors> rest = hidden(tree).toList();
    return !rest.isEmpty() && rule.objection(Contributors.union(rest)).isPresent();
  }

  /** What is left of a total once every published figure under it is taken away. */
  private Stream<Contributors> hidden(Breakdown tree) {
    return tree.parts().stream()
        .filter(part -> !isShown(part))
        .flatMap(
            part ->
                part.parts().isEmpty()
                    ? Stream.ofNullable(candidates.get(part.total()))
                    : hidden(part))
        .filter(contributors -> !contributors.isEmpty());
  }

  private Optional<Breakdown> smallestShown(Breakdown tree, Predicate<PrivateSegment> eligible) {
    return shown(tree)
        .filter(part -> eligible.test(part.total()))
        .min(
            Comparator.comparingDouble(
                part -> requireNonNull(candidates.get(part.total())).size()));
  }

  private Stream<Breakdown> shown(Breakdown tree) {
    return tree.parts().stream().flatMap(part -> isShown(part) ? Stream.of(part) : shown(part));
  }
}
