package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Figures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs both editions through the same ten simulated years, and then through three in which no data
 * changes. The properties {@code gimi.seed} and {@code gimi.companies} choose another market.
 */
@Tag("slow")
class TenYearsTest {
  private static final long SEED = Long.getLong("gimi.seed", 1);
  private static final int COMPANIES = Integer.getInteger("gimi.companies", 200);
  private static final LocalDate SETTLED = SimulatedWorld.END.plusYears(2);
  private static final Map<GimiEdition, Run> RUNS = new EnumMap<>(GimiEdition.class);

  private record Run(Map<Segment, IndexId> segments, History history) {
    Set<SecurityId> members(FamilyState state, Segment segment) {
      return state.holdings().get(segments.get(segment)).bySecurity().keySet();
    }

    /** One way, in a year, from reviews alone. */
    double turnover(Segment segment) {
      double traded = 0;
      for (Proposal proposal : history.proposals) {
        LocalDate day = proposal.dates().implement();
        if (day.isBefore(SimulatedWorld.END)) {
          List<FamilyState> states =
              history.states.stream().filter(state -> state.date().equals(day)).toList();
          Map<SecurityId, Double> change =
              new HashMap<>(weights(states.get(states.size() - 1), segment));
          weights(states.get(0), segment)
              .forEach((security, weight) -> change.merge(security, -weight, Double::sum));
          traded += change.values().stream().mapToDouble(Math::abs).sum() / 2;
        }
      }
      return traded / 10;
    }

    private Map<SecurityId, Double> weights(FamilyState state, Segment segment) {
      return state
          .holdings()
          .get(segments.get(segment))
          .weights(state.valuation(history.facts, history.prices));
    }
  }

  @BeforeAll
  static void simulate() {
    for (GimiEdition edition : GimiEdition.values()) {
      SimulatedWorld world = new SimulatedWorld(edition, SEED, COMPANIES);
      world.market.light("2025-05");
      RUNS.put(
          edition, new Run(world.segments, world.market.until(SETTLED.plusYears(1).toString())));
    }
  }

  @AfterAll
  static void forget() {
    RUNS.clear();
  }

  @ParameterizedTest
  @EnumSource(GimiEdition.class)
  void theSegmentsAlwaysPartitionTheImi(GimiEdition edition) {
    Run run = RUNS.get(edition);
    assertThat(run.history().proposals).hasSize(52);
    for (FamilyState state : run.history().states) {
      assertThat(together(run, state, Segment.LARGE, Segment.MID, Segment.SMALL))
          .as("the IMI on %s", state.date())
          .isNotEmpty()
          .isEqualTo(together(run, state, Segment.IMI));
      assertThat(together(run, state, Segment.LARGE, Segment.MID))
          .as("Standard on %s", state.date())
          .isEqualTo(together(run, state, Segment.STANDARD));
    }
  }

  @ParameterizedTest
  @EnumSource(GimiEdition.class)
  void withNoChangeInDataAReviewChangesNothingOnceReductionsHaveWorkedThrough(GimiEdition edition) {
    History history = RUNS.get(edition).history();
    LocalDate last =
        history.changes.stream()
            .map(Change::effective)
            .max(Comparator.naturalOrder())
            .orElseThrow();
    System.out.printf("Edition %s makes its last change on %s%n", edition.code(), last);
    assertThat(last).isBetween(SimulatedWorld.END.minusMonths(2), SETTLED);
    assertThat(
            history.proposals.stream()
                .filter(proposal -> proposal.dates().cutOff().isAfter(SETTLED))
                .map(proposal -> proposal.memory().slots())
                .distinct())
        .hasSize(1);
  }

  /** Four full reviews a year do not double it, since buffers and limits hold changes back. */
  @Test
  void turnoverIsOfTheSameOrderInBothEditions() {
    for (Segment segment : Segment.values()) {
      double was = RUNS.get(GimiEdition.OF_2010).turnover(segment);
      double now = RUNS.get(GimiEdition.OF_2026).turnover(segment);
      System.out.printf(
          Locale.ROOT,
          "%-8s turnover a year: 2010 %s, 2026 %s%n",
          segment.code(),
          Figures.percent(was),
          Figures.percent(now));
      assertThat(now / was).as(segment.code()).isBetween(0.5, 2.0);
    }
  }

  /** A security in two of them is listed twice. */
  private static List<SecurityId> together(Run run, FamilyState state, Segment... segments) {
    return Stream.of(segments)
        .flatMap(segment -> run.members(state, segment).stream())
        .sorted()
        .toList();
  }
}
