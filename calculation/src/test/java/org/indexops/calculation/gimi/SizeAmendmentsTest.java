package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.ROOT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.RandomMarket;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.ReviewDates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SizeAmendmentsTest extends SizedMarket {
  private static final List<String> SEGMENTS = List.of("LARGE", "MID", "SMALL", "ROOT", "IMI");

  /**
   * By the rules S0 goes from Small to Mid Cap, M0 the other way, and the new X to Mid Cap. ROOT is
   * Standard.
   */
  @ParameterizedTest
  @CsvSource({
    "S0, '', MID ROOT IMI",
    "S0, keep SMALL, SMALL IMI",
    "S0, drop ROOT, SMALL IMI",
    "S0, drop MID, SMALL IMI",
    "S0, drop IMI, ''",
    "S0, add LARGE, LARGE ROOT IMI",
    "S0, keep SMALL; undo ROOT, MID ROOT IMI",
    "S0, drop IMI; keep IMI, SMALL IMI",
    "M0, '', SMALL IMI",
    "M0, keep ROOT, MID ROOT IMI",
    "M0, drop SMALL, MID ROOT IMI",
    "L1, drop LARGE, ''",
    "L1, add SMALL, SMALL IMI",
    "L1, add SMALL; keep ROOT, LARGE ROOT IMI",
    "X, '', MID ROOT IMI",
    "X, drop ROOT, ''",
    "X, add SMALL, SMALL IMI"
  })
  void anAmendmentToAnySegmentMovesTheSecurityInAll(String security, String acts, String expected) {
    market.from("2021-04-15", "S0").size(5000);
    market.from("2021-04-15", "M0").size(1500);
    market.add("X", 10);
    market.from("2021-04-15", "X").size(3000);
    List<Amendment> amendments =
        Stream.of(acts.split("; "))
            .filter(act -> !act.isEmpty())
            .map(act -> act.split(" ", -1))
            .map(
                act ->
                    new Amendment(
                        new IndexId(act[1]),
                        new SecurityId(security),
                        Coded.parse(Amendment.Action.class, act[0]),
                        null,
                        "Test"))
            .toList();

    Map<IndexId, Holdings> after = implemented(amendments);

    assertThat(
            SEGMENTS.stream()
                .filter(
                    index ->
                        after
                            .get(new IndexId(index))
                            .bySecurity()
                            .containsKey(new SecurityId(security)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
    assertPartition(after, acts);
  }

  @Test
  void aFifSetInOneSegmentHoldsInAll() {
    SecurityId small = new SecurityId("S1");
    Fif fif = new Fif(new BigDecimal("0.4"));

    Map<IndexId, Holdings> after =
        implemented(
            List.of(
                new Amendment(new IndexId("SMALL"), small, Amendment.Action.SET_FIF, fif, "Test")));

    assertThat(after.get(new IndexId("IMI")).bySecurity().get(small).terms().fif()).isEqualTo(fif);
    assertThat(after.get(ROOT).bySecurity()).doesNotContainKey(small);
    assertPartition(after, "set_fif");
  }

  static LongStream seeds() {
    return RandomMarket.seeds(5);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyAmendmentsLeaveAPartition(long seed) {
    RandomMarket random = new RandomMarket(MethodologyId.MSCI_GIMI, seed);
    Random dice = new Random(seed);
    History whole = random.history(1000);
    for (Proposal byRules : whole.proposals) {
      ReviewDates dates = byRules.dates();
      FamilyReview atCutOff =
          new History(whole.facts, whole.prices, random.trades(), dates.cutOff(), 1000).review();
      List<FamilyState> steps =
          whole.states.stream().filter(state -> state.date().equals(dates.implement())).toList();
      FamilyState before = steps.get(steps.size() - 2);
      FamilyReview atClose = FamilyReview.at(before, whole.facts, whole.prices);
      List<SecurityId> listed =
          whole.facts.securities().ids().stream()
              .filter(security -> atClose.market().canValue(security))
              .filter(security -> !whole.facts.events().isDelisted(security, dates.cutOff()))
              .toList();
      List<Amendment> amendments = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        Amendment.Action action = List.of(Amendment.Action.values()).get(dice.nextInt(5));
        amendments.add(
            new Amendment(
                new IndexId(SEGMENTS.get(dice.nextInt(5))),
                listed.get(dice.nextInt(listed.size())),
                action,
                action == Amendment.Action.SET_FIF ? new Fif(new BigDecimal("0.33")) : null,
                "Test"));
      }
      Proposal amended = atCutOff.propose(dates, amendments);

      FamilyStep step =
          atClose.implement(Implementation.in(any -> true, amended, dates.announce(), whole.facts));

      String which = "seed %s, %s".formatted(seed, dates.period());
      assertPartition(step.holdings(), which);
      assertThat(step.warnings())
          .as(which)
          .noneMatch(warning -> warning.kind() == Warning.Kind.SEGMENTS_DIFFER);
      assertThat(members(step.holdings(), "INFRA"))
          .as(which)
          .isSubsetOf(members(step.holdings(), "ROOT"));
    }
  }

  private Map<IndexId, Holdings> implemented(List<Amendment> amendments) {
    History history = market.until("2021-04-30");
    ReviewDates dates = history.proposals.get(0).dates();
    Proposal amended = history.review().propose(dates, amendments);
    return history
        .review()
        .implement(Implementation.in(any -> true, amended, dates.announce(), history.facts))
        .holdings();
  }

  private static void assertPartition(Map<IndexId, Holdings> family, String which) {
    assertThat(members(family, "LARGE", "MID")).as(which).isEqualTo(members(family, "ROOT"));
    assertThat(members(family, "ROOT", "SMALL")).as(which).isEqualTo(members(family, "IMI"));
  }

  private static List<String> members(Map<IndexId, Holdings> family, String... indexes) {
    return Stream.of(indexes)
        .flatMap(index -> family.get(new IndexId(index)).all().stream())
        .map(held -> held.security() + " at " + held.terms().fif())
        .sorted()
        .toList();
  }
}
