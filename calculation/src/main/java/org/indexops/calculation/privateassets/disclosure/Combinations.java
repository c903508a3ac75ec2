package org.indexops.calculation.privateassets.disclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The linear combinations of some segments' totals. A cell is the assets that share every class,
 * and a combination gives each cell a weight.
 *
 * <p>Elimination picks pivot cells whose weights decide all the others. A search tries each weight
 * for each pivot, and turns back as soon as some cell is left with no weight that is allowed.
 */
final class Combinations {
  private static final double ROUNDING = 1e-7;
  private static final int REGIONS_AT_ONCE = 3;

  /** By pivot, then cell: the combination that weighs that pivot 1 and the other pivots 0. */
  private final List<double[]> basis = new ArrayList<>();

  private final int cells;
  private final int[] regions;

  /**
   * Picks the pivots.
   *
   * @param regions each cell's region, by any number. It bears only on the speed of a search
   */
  Combinations(List<BitSet> segments, int[] regions) {
    this.regions = regions;
    cells = regions.length;
    List<double[]> rest = new ArrayList<>();
    for (BitSet segment : segments) {
      double[] row = new double[cells];
      segment.stream().forEach(cell -> row[cell] = 1);
      rest.add(row);
    }
    BitSet begun = new BitSet();
    for (int pivot = nextPivot(rest, begun); pivot >= 0; pivot = nextPivot(rest, begun)) {
      begun.set(regions[pivot]);
      eliminate(rest, pivot);
    }
  }

  /**
   * The sets of cells that a combination adds up. Those that hold all of a known set are left out,
   * since taking it away leaves a smaller one.
   */
  List<BitSet> sums(List<BitSet> known) {
    List<BitSet> found = new ArrayList<>();
    new Search(0, known, weighed -> false, weighed -> !found.add((BitSet) weighed.clone())).from(0);
    return found;
  }

  /**
   * Whether a combination is one set of cells less another, where together they are not enough.
   *
   * @param enough if true of a set, true of every set that holds it
   */
  boolean hasDifference(List<BitSet> known, Predicate<BitSet> enough) {
    return new Search(-1, known, enough, weighed -> true).from(0);
  }

  /**
   * The pivot that decides the most cells, so that a search turns back early; -1 if none is left.
   * There can be any number of regions, and each that is begun but not finished doubles a search.
   */
  private int nextPivot(List<double[]> rest, BitSet begun) {
    BitSet unfinished = new BitSet();
    for (double[] row : rest) {
      for (int cell = 0; cell < cells; cell++) {
        if (row[cell] != 0) {
          unfinished.set(regions[cell]);
        }
      }
    }
    unfinished.and(begun);
    boolean mayBegin = unfinished.cardinality() < REGIONS_AT_ONCE;
    Map<Long, Integer> alike = new HashMap<>();
    int best = -1;
    long bestScore = 0;
    for (int cell = 0; cell < cells; cell++) {
      long direction = 0;
      double first = 0;
      int terms = 0;
      for (double[] row : rest) {
        direction *= 1_000_003;
        if (row[cell] != 0) {
          first = terms++ == 0 ? row[cell] : first;
          direction += Math.round(row[cell] / first * 5040);
        }
      }
      if (terms > 0) {
        long score = alike.merge(direction, 1, Integer::sum) * (rest.size() + 1L) - terms;
        if (score > bestScore && (mayBegin || begun.get(regions[cell]))) {
          best = cell;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private void eliminate(List<double[]> rest, int pivot) {
    double[] largest =
        Collections.max(rest, Comparator.comparingDouble(row -> Math.abs(row[pivot])));
    rest.remove(largest);
    double scale = largest[pivot];
    Arrays.setAll(largest, cell -> largest[cell] / scale);
    for (List<double[]> rows : List.of(rest, basis)) {
      for (double[] row : rows) {
        double times = row[pivot];
        for (int cell = 0; times != 0 && cell < cells; cell++) {
          double left = row[cell] - times * largest[cell];
          row[cell] = Math.abs(left) < ROUNDING ? 0 : left;
        }
      }
    }
    basis.add(largest);
  }

  /** A depth-first search of the combinations whose weights are whole, from some least to 1. */
  private final class Search {
    /** A pivot's part in a cell, and the least and most that later pivots can add to that cell. */
    private record Term(int cell, double times, double least, double most) {}

    private final int[] choices;
    private final Predicate<BitSet> turnBack;
    private final Predicate<BitSet> stop;
    private final Term[][] terms = new Term[basis.size()][];

    /** By pivot: the known sets whose last cell it decides. */
    private final List<List<BitSet>> completed = new ArrayList<>();

    private final double[] weights = new double[cells];
    private final BitSet weighed = new BitSet(cells);
    private final int lowest;

    Search(int lowest, List<BitSet> known, Predicate<BitSet> turnBack, Predicate<BitSet> stop) {
      this.lowest = lowest;
      this.choices = lowest < 0 ? new int[] {0, 1, -1} : new int[] {0, 1};
      this.turnBack = turnBack;
      this.stop = stop;
      double[] least = new double[cells];
      double[] most = new double[cells];
      List<BitSet> open = new ArrayList<>(known);
      for (int pivot = basis.size() - 1; pivot >= 0; pivot--) {
        double[] row = basis.get(pivot);
        List<Term> own = new ArrayList<>();
        BitSet touched = new BitSet(cells);
        for (int cell = 0; cell < cells; cell++) {
          if (row[cell] != 0) {
            own.add(new Term(cell, row[cell], least[cell], most[cell]));
            least[cell] += Math.min(row[cell], lowest * row[cell]);
            most[cell] += Math.max(row[cell], lowest * row[cell]);
            touched.set(cell);
          }
        }
        // The narrowest first, since they are the likeliest to rule a choice out.
        own.sort(Comparator.comparingDouble(term -> term.most - term.least));
        terms[pivot] = own.toArray(Term[]::new);
        completed.add(0, open.stream().filter(touched::intersects).toList());
        open.removeIf(touched::intersects);
      }
    }

    /** Answers whether it was stopped. */
    boolean from(int pivot) {
      if (pivot == terms.length) {
        return !weighed.isEmpty() && stop.test(weighed);
      }
      Term[] own = terms[pivot];
      for (int choice : choices) {
        if (choice < 0 && weighed.isEmpty()) {
          continue; // The mirror image of a combination that was tried.
        }
        if (!fits(own, choice)) {
          continue;
        }
        shift(own, choice);
        boolean grew = mark(own, true);
        if (!(grew && turnBack.test(weighed))
            && !holdsAny(completed.get(pivot))
            && from(pivot + 1)) {
          return true;
        }
        if (grew) {
          mark(own, false);
        }
        shift(own, -choice);
      }
      return false;
    }

    private void shift(Term[] own, int by) {
      for (int at = 0; by != 0 && at < own.length; at++) {
        weights[own[at].cell] += by * own[at].times;
      }
    }

    /**
     * Marks or unmarks the cells that a pivot leaves with a weight. Answers whether there is one.
     */
    private boolean mark(Term[] own, boolean marked) {
      boolean any = false;
      for (int at = 0; at < own.length && isLast(own[at]); at++) {
        if (Math.abs(weights[own[at].cell]) > 0.5) {
          weighed.set(own[at].cell, marked);
          any = true;
        }
      }
      return any;
    }

    /** Whether every cell can still reach a whole weight that is allowed. */
    private boolean fits(Term[] own, int choice) {
      for (Term term : own) {
        double weight = weights[term.cell] + choice * term.times;
        if (Math.ceil(Math.max(lowest, weight + term.least) - ROUNDING)
            > Math.min(1, weight + term.most) + ROUNDING) {
          return false;
        }
      }
      return true;
    }

    private boolean holdsAny(List<BitSet> known) {
      for (BitSet set : known) {
        int cell = set.nextSetBit(0);
        long weight = Math.round(weights[cell]);
        while (weight != 0 && cell >= 0 && Math.round(weights[cell]) == weight) {
          cell = set.nextSetBit(cell + 1);
        }
        if (cell < 0) {
          return true;
        }
      }
      return false;
    }

    private static boolean isLast(Term term) {
      return term.least == 0 && term.most == 0;
    }
  }
}
