package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Memory.Cutoff;
import org.indexops.calculation.holding.Memory.References;
import org.indexops.calculation.holding.Memory.Source;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;

/**
 * Finds the minimum size and the global size references (sections 2.2.3, 2.3.2, 3.1.2.2, 3.1.3).
 * Frontier markets have their own (section 5).
 *
 * @param remembered the ranks to keep; with none, each size is the one at its target coverage
 */
record GlobalSizes(Map<Source, References> remembered, Limits limits) {
  Map<Source, Cutoff> minimums(List<Company> equityUniverse) {
    return bySource(
        source ->
            CoverageBand.ofMinimumSize(limits)
                .keep(
                    among(equityUniverse, source),
                    was(source).map(References::minimum).orElse(null)));
  }

  Map<Source, References> references(Map<Source, Cutoff> minimums, List<Company> investable) {
    return bySource(
        source -> {
          Ranking world = among(investable, source);
          return new References(
              requireNonNull(minimums.get(source)),
              reference(world, source, Segment.LARGE),
              reference(world, source, Segment.STANDARD),
              reference(world, source, Segment.IMI));
        });
  }

  /** The sizes at the remembered ranks, whatever they cover, as between reviews. */
  Map<Source, Double> interim(List<Company> existing, Segment segment) {
    return bySource(
        source -> {
          Ranking world = among(existing, source);
          return was(source)
              .map(ranks -> world.capAt(ranks.of(segment).companies()))
              .orElseGet(() -> reference(world, source, segment).size());
        });
  }

  private Cutoff reference(Ranking world, Source source, Segment segment) {
    return CoverageBand.ofReference(segment, limits)
        .keep(world, was(source).map(ranks -> ranks.of(segment)).orElse(null));
  }

  private Optional<References> was(Source source) {
    return Optional.ofNullable(remembered.get(source));
  }

  /** With no developed company, the emerging ones stand in; {@link SmallMarkets} says so. */
  private static Ranking among(List<Company> companies, Source source) {
    List<Company> served =
        companies.stream()
            .filter(
                company ->
                    !company.lines().isEmpty() && SizeRange.sourceOf(company.status()) == source)
            .toList();
    List<Company> developed = served.stream().filter(Company::developed).toList();
    return new Ranking(developed.isEmpty() ? served : developed);
  }

  private static <T> Map<Source, T> bySource(Function<Source, T> value) {
    return Stream.of(Source.values()).collect(Collectors.toMap(source -> source, value));
  }
}
