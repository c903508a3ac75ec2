package org.indexops.calculation.privateassets.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
 * <p>Each must pass the {@link ConfidentialityRule}, and so must whatever {@link Differencing} can
 * make of them. Where that takes a choice, a standard series is kept before a sub-index, and the
 * larger before the smaller.
 */
public final class Disclosure {
  private final Differencing differencing;
  private final Map<PrivateSegment, Contributors> candidates;
  private final List<Differencing.Table> tables = new ArrayList<>();
  private final Map<PrivateSegment, Withheld> withheld = new HashMap<>();
  private final Set<PrivateSegment> unlisted = new HashSet<>();

  /**
   * Applies the methodology's own rule, asset by asset.
   *
   * @param amounts all that the figure gives away; the first has every asset of the others
   */
  public Disclosure(Differencing differencing, List<List<AssetAmount>> amounts) {
    this.differencing = differencing;
    amounts.forEach(amount -> tables.add(differencing.new Table(amount)));
    candidates = tables.get(0).contributors();
    judge(candidates);
    tables.stream().skip(1).map(Differencing.Table::contributors).forEach(this::judge);
  }

  /**
   * Applies the methodology's own rule to totals. A segment that is not a key has no assets. Totals
   * do not tell how classifications overlap, so they can be protected only within each.
   */
  public Disclosure(ConfidentialityRule rule, Map<PrivateSegment, Contributors> segments) {
    differencing = new Differencing(rule);
    candidates = segments;
    judge(candidates);
  }

  /**
   * For a figure that gives away several totals: it is shown only where each of them may be, within
   * each classification.
   *
   * @param amounts the first has every segment of the others
   * @param already the caller's own reasons
   */
  public static Disclosure ofAmounts(
      ConfidentialityRule rule,
      List<Map<PrivateSegment, Contributors>> amounts,
      List<Breakdown> trees,
      Function<PrivateSegment, Optional<Withheld>> already) {
    Disclosure all = new Disclosure(rule, amounts.get(0));
    all.withhold(already);
    for (Map<PrivateSegment, Contributors> amount : amounts) {
      all.judge(amount);
      all.addTables(trees, amount);
    }
    all.protect(segment -> true);
    return all;
  }

  /** Adds the caller's reason, if it has one, for each segment with assets. */
  public void withhold(Function<PrivateSegment, Optional<Withheld>> reasons) {
    for (PrivateSegment segment : candidates.keySet()) {
      reasons.apply(segment).ifPresent(reason -> withhold(segment, reason));
    }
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
  public void protect(Predicate<PrivateSegment> mayGiveUp) {
    List<PrivateSegment> regardless = shown().filter(mayGiveUp.negate()).toList();
    List<PrivateSegment> shown = new ArrayList<>(shown().filter(mayGiveUp).toList());
    Predicate<List<PrivateSegment>> reveals =
        some -> tables.stream().anyMatch(table -> table.reveals(some, regardless));
    int safe = 0;
    while (safe < shown.size() && reveals.test(shown)) {
      // Bisects for the first segment that reveals something together with those before it.
      int unsafe = shown.size();
      while (unsafe - safe > 1) {
        int middle = (safe + unsafe) / 2;
        if (reveals.test(shown.subList(0, middle))) {
          unsafe = middle;
        } else {
          safe = middle;
        }
      }
      withhold(shown.remove(safe), Withheld.COMPLEMENTARY);
    }
  }

  /** Likewise for a disclosure made from totals, within each of the trees. */
  public void protect(List<Breakdown> trees, Predicate<PrivateSegment> mayGiveUp) {
    addTables(trees, candidates);
    protect(mayGiveUp);
  }

  /** Empty if the segment's figure may be shown. */
  public Optional<Withheld> objection(PrivateSegment segment) {
    return candidates.containsKey(segment)
        ? Optional.ofNullable(withheld.get(segment))
        : Optional.of(Withheld.TOO_FEW_PORTFOLIOS);
  }

  private void judge(Map<PrivateSegment, Contributors> segments) {
    segments.forEach(
        (segment, contributors) ->
            differencing
                .rule()
                .objection(contributors)
                .ifPresent(reason -> withhold(segment, reason)));
  }

  /** Those to keep come first. */
  private Stream<PrivateSegment> shown() {
    return candidates.keySet().stream()
        .filter(segment -> segment.isSeries() && !unlisted.contains(segment))
        .filter(segment -> !withheld.containsKey(segment))
        .sorted(
            Comparator.comparing((PrivateSegment segment) -> !segment.isStandard())
                .thenComparingDouble(segment -> -requireNonNull(candidates.get(segment)).size())
                .thenComparing(Comparator.naturalOrder()));
  }

  private void addTables(List<Breakdown> trees, Map<PrivateSegment, Contributors> totals) {
    for (Breakdown tree : trees) {
      tables.add(differencing.new Table(leaves(tree, List.of(), totals).toList()));
    }
  }

  private static Stream<AssetAmount> leaves(
      Breakdown tree, List<PrivateSegment> above, Map<PrivateSegment, Contributors> totals) {
    List<PrivateSegment> path = Stream.concat(above.stream(), Stream.of(tree.total())).toList();
    return tree.parts().isEmpty()
        ? Stream.ofNullable(totals.get(tree.total())).flatMap(total -> total.byPortfolio(path))
        : tree.parts().stream().flatMap(part -> leaves(part, path, totals));
  }
}
