package org.indexops.calculation.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Section 2.4.2: brings one industry group of one country as near to the target as its eligible
 * securities allow.
 */
final class Representation {
  /** Whether a security is in, and why. */
  record Choice(Stock stock, boolean taken, Reason reason) {}

  /** Keeps rounding from making one of two equal distances the shorter. */
  private static final double SAME_DISTANCE = 1e-12;

  private final String group;
  private final double total;
  private final Limits limits;
  private final double target;
  private final List<Stock> taken = new ArrayList<>();
  private final List<Choice> left = new ArrayList<>();
  private double covered;

  /** {@code total} is the float cap of all the group's securities, eligible or not. */
  Representation(String group, double total, Limits limits) {
    this.group = group;
    this.total = total;
    this.limits = limits;
    target = limits.of(Parameter.STANDARD_TARGET);
  }

  /** {@code eligible} is largest first, and includes the members that no deletion rule removes. */
  List<Choice> choose(List<Stock> eligible, boolean annual) {
    eligible.stream().filter(Stock::member).forEach(this::take);
    double quarterly = limits.of(Parameter.STANDARD_QUARTERLY_COVERAGE);
    boolean open = annual || !Figures.reaches(coverage(0), quarterly);
    for (int rank = 0; rank < eligible.size(); rank++) {
      Stock stock = eligible.get(rank);
      if (stock.member()) {
        continue;
      }
      if (!open) {
        leave(
            stock,
            StandardRule.REPRESENTATION.because(
                "%s is %s covered, too much for a quarterly addition"
                    .formatted(group, Figures.percent(coverage(0))),
                coverage(0),
                quarterly));
      } else if (rank == 0 || isCloser(stock.cap())) {
        take(stock);
      } else {
        leave(
            stock,
            StandardRule.REPRESENTATION.because(
                "Would take %s from %s to %s, no closer to the target"
                    .formatted(
                        group,
                        Figures.percent(coverage(0)),
                        Figures.percent(coverage(stock.cap()))),
                coverage(stock.cap()),
                target));
      }
    }
    if (annual) {
      trim();
    }
    Reason represents =
        StandardRule.REPRESENTATION.because(
            "Represents %s, which is %s covered".formatted(group, Figures.percent(coverage(0))),
            coverage(0),
            target);
    return Stream.concat(
            taken.stream().map(stock -> new Choice(stock, true, represents)), left.stream())
        .toList();
  }

  /**
   * Between reviews: a newcomer is taken if it would be the largest member, or brings coverage
   * closer.
   */
  boolean admits(List<Stock> members, Stock newcomer) {
    members.forEach(this::take);
    return members.stream().allMatch(member -> Stock.LARGEST_FIRST.compare(newcomer, member) < 0)
        || isCloser(newcomer.cap());
  }

  /** The members that an annual review would delete, smallest first. */
  List<Choice> excess(List<Stock> members) {
    members.forEach(this::take);
    trim();
    return List.copyOf(left);
  }

  private void trim() {
    taken.sort(Stock.LARGEST_FIRST);
    double excess = limits.of(Parameter.STANDARD_EXCESS_COVERAGE);
    while (taken.size() > 1
        && Figures.exceeds(coverage(0), excess)
        && isCloser(-taken.get(taken.size() - 1).cap())) {
      Stock smallest = taken.remove(taken.size() - 1);
      leave(
          smallest,
          StandardRule.OVER_REPRESENTATION.because(
              "%s is %s covered, and %s without its smallest member"
                  .formatted(
                      group,
                      Figures.percent(coverage(0)),
                      Figures.percent(coverage(-smallest.cap()))),
              coverage(0),
              excess));
      covered -= smallest.cap();
    }
  }

  private void take(Stock stock) {
    taken.add(stock);
    covered += stock.cap();
  }

  private void leave(Stock stock, Reason reason) {
    left.add(new Choice(stock, false, reason));
  }

  private boolean isCloser(double change) {
    return Math.abs(coverage(change) - target) < Math.abs(coverage(0) - target) - SAME_DISTANCE;
  }

  private double coverage(double change) {
    return total == 0 ? 0 : (covered + change) / total;
  }
}
