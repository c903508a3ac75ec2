package org.indexops.calculation.capping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One damped Newton step on the multipliers of the groups that are over or at their limits. */
final class NewtonStep {
  private NewtonStep() {}

  /** The next multipliers. None is negative. More damping gives a shorter and safer step. */
  static double[] from(ScaledWeights at, double damping) {
    int[] groups =
        IntStream.range(0, at.excess.length)
            .filter(group -> at.multipliers[group] > 0 || at.excess[group] > 0)
            .toArray();
    double[][] curvature = curvature(at, groups);
    double[] step = new double[groups.length];
    boolean[] released = new boolean[groups.length];
    for (boolean again = true; again; ) {
      int[] moving = IntStream.range(0, groups.length).filter(i -> !released[i]).toArray();
      double[][] system = new double[moving.length][moving.length + 1];
      for (int row = 0; row < moving.length; row++) {
        double[] slopes = curvature[moving[row]];
        for (int column = 0; column < moving.length; column++) {
          system[row][column] = slopes[moving[column]];
        }
        system[row][row] += damping;
        system[row][moving.length] = at.excess[groups[moving[row]]];
        for (int i = 0; i < groups.length; i++) {
          system[row][moving.length] -= released[i] ? slopes[i] * step[i] : 0;
        }
      }
      double[] solved = solve(system);
      again = false;
      for (int row = 0; row < moving.length; row++) {
        int i = moving[row];
        released[i] = solved[row] < -at.multipliers[groups[i]];
        step[i] = released[i] ? -at.multipliers[groups[i]] : solved[row];
        again |= released[i];
      }
    }
    double[] next = at.multipliers.clone();
    for (int i = 0; i < groups.length; i++) {
      next[groups[i]] += step[i];
    }
    return next;
  }

  /**
   * How each group's weight falls as each multiplier rises. Weight moves only within a pool: the
   * securities of one capped company, or those of all the other companies.
   */
  private static double[][] curvature(ScaledWeights at, int[] groups) {
    int[] position = new int[at.excess.length];
    Arrays.fill(position, -1);
    for (int i = 0; i < groups.length; i++) {
      position[groups[i]] = i;
    }
    Map<Integer, List<Integer>> pools = new TreeMap<>();
    int[] companyOf = at.problem.limits.companyOf();
    for (int security = 0; security < companyOf.length; security++) {
      int company = companyOf[security];
      pools
          .computeIfAbsent(at.capped[company] ? company : -1, any -> new ArrayList<>())
          .add(security);
    }
    double[][] curvature = new double[groups.length][groups.length];
    for (List<Integer> pool : pools.values()) {
      if (pool.size() > 1) {
        addCovariance(at, pool, position, curvature);
      }
    }
    return curvature;
  }

  private static void addCovariance(
      ScaledWeights at, List<Integer> pool, int[] position, double[][] into) {
    double total = 0;
    double[] sums = new double[into.length];
    int[] own = new int[at.problem.groupOf.length];
    for (int security : pool) {
      double weight = at.weights()[security];
      total += weight;
      int count = 0;
      for (int[] groupOf : at.problem.groupOf) {
        if (groupOf[security] >= 0 && position[groupOf[security]] >= 0) {
          own[count++] = position[groupOf[security]];
        }
      }
      for (int a = 0; a < count; a++) {
        sums[own[a]] += weight;
        for (int b = 0; b < count; b++) {
          into[own[a]][own[b]] += weight;
        }
      }
    }
    for (int a = 0; a < sums.length; a++) {
      for (int b = 0; sums[a] > 0 && b < sums.length; b++) {
        into[a][b] -= sums[a] * sums[b] / total;
      }
    }
  }

  /**
   * Gaussian elimination, with the right side as the last column. The matrix is positive definite.
   */
  private static double[] solve(double[][] system) {
    int size = system.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size; row++) {
        double factor = system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= size; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    double[] solved = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      double rest = system[row][size];
      for (int column = row + 1; column < size; column++) {
        rest -= system[row][column] * solved[column];
      }
      solved[row] = rest / system[row][row];
    }
    return solved;
  }
}
