package org.indexops.calculation.privateassets.disclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what a reader could work out by adding and subtracting segments' figures, in any number and
 * across classifications. It reveals too much if it describes a set of assets that fails the {@link
 * ConfidentialityRule}, or is one set less another where both together lack the minimum numbers.
 *
 * <p>It remembers its searches while the assets stay the same, so use one for a whole history.
 */
public final class Differencing {
  /** What a cell adds to the minimum numbers. */
  private record Numbers(int assets, BitSet portfolios) {}

  private record Question(List<BitSet> shown, List<BitSet> regardless) {}

  /** Either a difference rests on too few, or these are the sums that remain to be judged. */
  private record Answer(boolean tooFew, List<BitSet> sums) {}

  private final ConfidentialityRule rule;
  private final Map<Question, Answer> answers = new HashMap<>();
  private List<Numbers> answeredFor = List.of();

  public Differencing(ConfidentialityRule rule) {
    this.rule = rule;
  }

  ConfidentialityRule rule() {
    return rule;
  }

  /** One amount at one date, in cells of assets that share every class. */
  final class Table {
    private final List<List<AssetAmount>> cells;
    private final List<Numbers> numbers = new ArrayList<>();
    private final Map<PrivateSegment, BitSet> segments = new HashMap<>();
    private final int portfolios;

    Table(List<AssetAmount> amounts) {
      portfolios = amounts.stream().mapToInt(AssetAmount::portfolio).max().orElse(0) + 1;
      cells =
          List.copyOf(
              amounts.stream()
                  .collect(
                      Collectors.groupingBy(
                          AssetAmount::segments, LinkedHashMap::new, Collectors.toList()))
                  .values());
      for (List<AssetAmount> cell : cells) {
        for (PrivateSegment segment : cell.get(0).segments()) {
          segments.computeIfAbsent(segment, key -> new BitSet()).set(numbers.size());
        }
        BitSet owners = new BitSet();
        int assets = 0;
        for (AssetAmount amount : cell) {
          assets += amount.assets();
          if (amount.assets() > 0) {
            owners.set(amount.portfolio());
          }
        }
        numbers.add(new Numbers(assets, owners));
      }
    }

    /** Of each segment that has an asset. */
    Map<PrivateSegment, Contributors> contributors() {
      Map<PrivateSegment, Contributors> all = new HashMap<>();
      segments.forEach((segment, set) -> all.put(segment, contributors(set)));
      return all;
    }

    /**
     * Whether showing some segments reveals more than those that are shown regardless already do.
     * Each segment must pass the rule by itself.
     */
    boolean reveals(List<PrivateSegment> shown, List<PrivateSegment> regardless) {
      if (!numbers.equals(answeredFor)) {
        answers.clear();
        answeredFor = numbers;
      }
      List<BitSet> fixed = sets(regardless.stream());
      List<BitSet> all = sets(Stream.concat(regardless.stream(), shown.stream()));
      if (reveals(new Question(all, fixed))) {
        return true;
      }
      if (!reveals(new Question(fixed, List.of()))) {
        return false;
      }
      // What is already open to an estimate must not be given again, as a plain difference.
      for (int later = fixed.size(); later < all.size(); later++) {
        for (BitSet earlier : all.subList(0, later)) {
          if (reveals(new Question(List.of(earlier, all.get(later)), List.of()))) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean reveals(Question question) {
      Answer answer = answers.computeIfAbsent(question, this::search);
      return answer.tooFew()
          || answer.sums().stream().anyMatch(sum -> rule.objection(contributors(sum)).isPresent());
    }

    /** Two sets that pass the rule pass it together, so only the smallest need judging. */
    private Answer search(Question question) {
      int[] regions = new int[cells.size()];
      segments.forEach(
          (segment, set) -> {
            if (segment.isRegion()) {
              set.stream().forEach(cell -> regions[cell] = set.nextSetBit(0) + 1);
            }
          });
      List<BitSet> known = new ArrayList<>(question.shown());
      known.addAll(new Combinations(question.regardless(), regions).sums(question.regardless()));
      Combinations combinations = new Combinations(question.shown(), regions);
      return combinations.hasDifference(known, this::hasMinimumNumbers)
          ? new Answer(true, List.of())
          : new Answer(false, combinations.sums(known));
    }

    private boolean hasMinimumNumbers(BitSet set) {
      BitSet owners = new BitSet();
      int assets = 0;
      for (int cell = set.nextSetBit(0); cell >= 0; cell = set.nextSetBit(cell + 1)) {
        assets += numbers.get(cell).assets();
        owners.or(numbers.get(cell).portfolios());
        if (assets >= rule.leastAssets() && owners.cardinality() >= rule.leastPortfolios()) {
          return true;
        }
      }
      return false;
    }

    private List<BitSet> sets(Stream<PrivateSegment> named) {
      return named.flatMap(segment -> Stream.ofNullable(segments.get(segment))).distinct().toList();
    }

    private Contributors contributors(BitSet set) {
      Contributors contributors = new Contributors(portfolios);
      set.stream().forEach(cell -> cells.get(cell).forEach(contributors::add));
      return contributors;
    }
  }
}
