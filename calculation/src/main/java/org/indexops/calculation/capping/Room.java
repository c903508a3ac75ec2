package org.indexops.calculation.capping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The most that weights can add up to under some limits. It is a linear programme, solved by the
 * simplex method in exact fractions, with Bland's rule so that it always ends.
 */
final class Room {
  /** One limit: its terms add up to its bound. At first the basic variable is the unused part. */
  private static final class Row {
    final NavigableMap<Integer, Fraction> terms = new TreeMap<>();
    Fraction bound;
    int basic;

    Row(Fraction bound) {
      this.bound = bound;
    }

    void eliminate(int variable, Row pivot) {
      Fraction own = terms.get(variable);
      if (own != null) {
        Fraction factor = own.negated();
        pivot.terms.forEach(
            (other, term) -> terms.merge(other, term.times(factor), Room::sumUnlessZero));
        bound = bound.plus(pivot.bound.times(factor));
      }
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Row total = new Row(Fraction.ZERO);

  /** By the variable for a limit's unused part, the grouping that it belongs to. */
  private final Map<Integer, String> groupingOf = new HashMap<>();

  private int variables;

  /** Empty if the limits leave room for 100%. */
  static Optional<Capped> shortOfWhole(WeightLimits limits) {
    return new Room(limits).maximise();
  }

  /** Companies that lie in the same groups are one to the programme, with their limits added. */
  private Room(WeightLimits limits) {
    List<WeightLimits.Grouping> groupings = limits.groupings();
    Map<Integer, Set<List<Integer>>> cellsOf = new TreeMap<>();
    for (int i = 0; i < limits.companyOf().length; i++) {
      int security = i;
      cellsOf
          .computeIfAbsent(limits.companyOf()[i], any -> new LinkedHashSet<>())
          .add(groupings.stream().map(grouping -> grouping.groupOf()[security]).toList());
    }
    Map<Set<List<Integer>>, Fraction> pools = new LinkedHashMap<>();
    cellsOf.forEach(
        (company, cells) ->
            pools.merge(cells, Fraction.of(limits.companyCaps()[company]), Fraction::plus));

    Map<List<Integer>, Row> groups = new HashMap<>();
    pools.forEach(
        (cells, cap) -> {
          Row pool = limit(cap);
          for (List<Integer> cell : cells) {
            int weight = variables++;
            total.terms.put(weight, Fraction.ONE.negated());
            pool.terms.put(weight, Fraction.ONE);
            for (int i = 0; i < cell.size(); i++) {
              WeightLimits.Grouping grouping = groupings.get(i);
              if (cell.get(i) != WeightLimits.Grouping.NO_GROUP) {
                groups
                    .computeIfAbsent(List.of(i, cell.get(i)), any -> limit(grouping))
                    .terms
                    .put(weight, Fraction.ONE);
              }
            }
          }
        });
  }

  private Row limit(WeightLimits.Grouping grouping) {
    Row row = limit(Fraction.of(grouping.cap()));
    groupingOf.put(row.basic, grouping.name());
    return row;
  }

  private Row limit(Fraction cap) {
    Row row = new Row(cap);
    row.basic = variables++;
    row.terms.put(row.basic, Fraction.ONE);
    rows.add(row);
    return row;
  }

  private Optional<Capped> maximise() {
    Set<Integer> unused = rows.stream().map(row -> row.basic).collect(Collectors.toSet());
    while (total.bound.compareTo(Fraction.ONE) < 0) {
      Optional<Integer> entering =
          total.terms.entrySet().stream()
              .filter(term -> term.getValue().signum() < 0)
              .map(Map.Entry::getKey)
              .findFirst();
      if (entering.isEmpty()) {
        // A limit stands in the way if its unused part has a price.
        List<Integer> binding = total.terms.keySet().stream().filter(unused::contains).toList();
        return Optional.of(
            new Capped.Unmet(
                total.bound.toDouble(),
                !groupingOf.keySet().containsAll(binding),
                binding.stream()
                    .flatMap(limit -> Stream.ofNullable(groupingOf.get(limit)))
                    .distinct()
                    .sorted()
                    .toList()));
      }
      pivot(entering.get());
    }
    return Optional.empty();
  }

  private void pivot(int variable) {
    Function<Row, Fraction> term = row -> row.terms.getOrDefault(variable, Fraction.ZERO);
    Row pivot =
        rows.stream()
            .filter(row -> term.apply(row).signum() > 0)
            .min(
                Comparator.comparing((Row row) -> row.bound.over(term.apply(row)))
                    .thenComparingInt(row -> row.basic))
            .orElseThrow();
    Fraction divisor = term.apply(pivot);
    pivot.terms.replaceAll((other, own) -> own.over(divisor));
    pivot.bound = pivot.bound.over(divisor);
    pivot.basic = variable;
    rows.stream()
        .filter(row -> row.basic != variable)
        .forEach(row -> row.eliminate(variable, pivot));
    total.eliminate(variable, pivot);
  }

  private static @Nullable Fraction sumUnlessZero(Fraction one, Fraction other) {
    Fraction sum = one.plus(other);
    return sum.signum() == 0 ? null : sum;
  }
}
