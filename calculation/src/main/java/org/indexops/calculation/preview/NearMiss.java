package org.indexops.calculation.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.security.SecurityId;

/**
 * A security that lies close to one of a review's thresholds, on either side.
 *
 * @param test the rule's code, or a screen's field and bound
 */
public record NearMiss(
    IndexId index,
    String test,
    SecurityId security,
    Decision.Verdict verdict,
    double figure,
    double threshold,
    String reason) {
  /**
   * Above the threshold if positive, as a fraction of it. From a threshold of 0, the figure itself.
   */
  public double distance() {
    return threshold == 0 ? figure : (figure - threshold) / Math.abs(threshold);
  }

  /**
   * For each index and test, so many from each side, the nearest first.
   *
   * @param measured what the selection tested besides the reasons of its decisions
   */
  public static List<NearMiss> of(
      Proposal proposal,
      List<IndexDefinition> indexes,
      Function<IndexId, Map<SecurityId, List<Reason>>> measured,
      int eachSide) {
    List<NearMiss> nearest = new ArrayList<>();
    // An index that repeats its parent's reason adds nothing.
    Set<List<Object>> shown = new HashSet<>();
    for (IndexDefinition index : indexes) {
      Map<SecurityId, List<Reason>> others = measured.apply(index.id());
      SortedMap<String, List<NearMiss>> byTest = new TreeMap<>();
      for (Decision made : proposal.of(index.id())) {
        List<NearMiss> found = screens(index, made);
        if (found.isEmpty() || (made.workings() != null && made.workings().rank() != null)) {
          add(index.id(), made, made.reason(), found);
        }
        others
            .getOrDefault(made.security(), List.of())
            .forEach(reason -> add(index.id(), made, reason, found));
        found.stream()
            .filter(
                one ->
                    shown.add(
                        List.of(
                            one.test(),
                            one.security(),
                            one.figure(),
                            one.threshold(),
                            index.options().rulebook() == null ? "" : index.id())))
            .forEach(one -> byTest.computeIfAbsent(one.test(), any -> new ArrayList<>()).add(one));
      }
      Comparator<NearMiss> closest =
          Comparator.comparingDouble((NearMiss one) -> Math.abs(one.distance()))
              .thenComparing(NearMiss::security);
      for (List<NearMiss> all : byTest.values()) {
        all.stream().collect(Collectors.partitioningBy(one -> one.distance() > 0)).values().stream()
            .flatMap(side -> side.stream().sorted(closest).limit(eachSide))
            .sorted(closest)
            .forEach(nearest::add);
      }
    }
    return nearest;
  }

  private static void add(IndexId index, Decision made, Reason reason, List<NearMiss> into) {
    Double figure = reason.figure();
    Double threshold = reason.threshold();
    if (figure != null
        && threshold != null
        && Double.isFinite(figure)
        && Double.isFinite(threshold)) {
      into.add(
          new NearMiss(
              index,
              reason.rule(),
              made.security(),
              made.verdict(),
              figure,
              threshold,
              reason.text()));
    }
  }

  /** Every screen that has a number for its bound, passed or not. */
  private static List<NearMiss> screens(IndexDefinition index, Decision made) {
    List<NearMiss> found = new ArrayList<>();
    Rulebook rules = index.options().rulebook();
    Workings workings = made.workings();
    if (rules == null || workings == null || workings.screens().size() != rules.screens().size()) {
      return found;
    }
    boolean member =
        made.verdict() == Decision.Verdict.KEEP || made.verdict() == Decision.Verdict.DELETE;
    for (int i = 0; i < rules.screens().size(); i++) {
      Screen screen = rules.screens().get(i);
      Condition condition = member ? screen.forMembers() : screen.condition();
      Double bound = null;
      if (condition instanceof Condition.AtLeast least) {
        bound = least.bound();
      } else if (condition instanceof Condition.AtMost most) {
        bound = most.bound();
      }
      Workings.Screened result = workings.screens().get(i);
      if (bound != null && result.figure() != null) {
        found.add(
            new NearMiss(
                index.id(),
                result.field() + " " + result.bound(),
                made.security(),
                made.verdict(),
                Double.parseDouble(result.figure()),
                bound,
                result.describe() + (result.passed() ? ": passes" : ": fails")));
      }
    }
    return found;
  }
}
