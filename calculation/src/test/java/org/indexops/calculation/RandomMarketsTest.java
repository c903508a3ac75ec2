package org.indexops.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in every {@link RandomMarket}, under every listed methodology. */
class RandomMarketsTest {
  static Stream<Arguments> markets() {
    return RandomMarket.seeds(8)
        .boxed()
        .flatMap(
            seed ->
                RandomMarket.METHODOLOGIES.stream()
                    .map(methodology -> Arguments.of(methodology, seed)));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void holds(MethodologyId methodology, long seed) {
    RandomMarket market = new RandomMarket(methodology, seed);
    History daily = market.history(1);
    String which = methodology + " " + seed;

    grossLevelsAreAHoldersWealth(market, daily, which);
    daily.states.forEach(state -> noSecurityIsHeldTwiceOrAfterItsEnd(state, market, which));
    targetWeightsHoldAfterEachReview(daily, which);
    History stretched = market.history(1000);
    assertThat(stretched.levels).as(which).isEqualTo(daily.levels);
    assertThat(stretched.changes).as(which).isEqualTo(daily.changes);
  }

  private static void grossLevelsAreAHoldersWealth(
      RandomMarket market, History history, String which) {
    Map<LocalDate, List<Level>> levels =
        history.levels.stream().collect(Collectors.groupingBy(Level::date));
    HolderAccount account = new HolderAccount(market);
    LocalDate day = RandomMarket.BASE;
    for (FamilyState state : history.states) {
      if (state.date().isAfter(day)) {
        day = state.date();
        account.hold(day);
        for (Level level : levels.get(day)) {
          assertThat(level.gross() / account.wealth(level.index()))
              .as("%s: %s on %s", which, level.index(), day)
              .isCloseTo(1, within(1e-10));
        }
      }
      account.buy(state.holdings());
    }
    assertThat(day).isEqualTo(RandomMarket.END);
  }

  private static void targetWeightsHoldAfterEachReview(History history, String which) {
    for (Proposal proposal : history.proposals) {
      FamilyState state =
          history.states.stream()
              .filter(one -> one.date().equals(proposal.dates().implement()))
              .reduce((earlier, later) -> later)
              .orElse(null);
      if (state != null) {
        Valuation market = state.valuation(history.facts, history.prices);
        Collection<Double> equal =
            state.holdings().get(new IndexId("EQUAL")).weights(market).values();
        assertThat(equal)
            .as(which)
            .allSatisfy(weight -> assertThat(weight).isCloseTo(1.0 / equal.size(), within(1e-12)));
        assertThat(members(state, "EQUAL")).as(which).isEqualTo(members(state, "ROOT"));
        assertThat(state.holdings().get(new IndexId("TOP")).weights(market).values())
            .as(which)
            .allMatch(weight -> weight <= RandomMarket.TOP_CAP + 1e-12);
      }
    }
  }

  private static void noSecurityIsHeldTwiceOrAfterItsEnd(
      FamilyState state, RandomMarket market, String which) {
    String when = which + " on " + state.date();
    Set<String> spun =
        market.events.stream()
            .flatMap(event -> event.spunOff().stream())
            .map(SecurityId::value)
            .collect(Collectors.toSet());
    for (IndexDefinition index : market.indexes) {
      if (index.parent() != null) {
        // An index defined by rules also holds what its members spin off, and under S&P its own
        // shares.
        boolean ownShares =
            index.options().rulebook() != null
                && market.indexes.get(0).methodology() == MethodologyId.SP_GLOBAL_INFRASTRUCTURE;
        UnaryOperator<String> compared = member -> ownShares ? member.split(" ", 2)[0] : member;
        assertThat(members(state, index.id().value()).stream().map(compared))
            .as("%s: %s", when, index.id())
            .filteredOn(
                member ->
                    index.options().rulebook() == null || !spun.contains(member.split(" ", 2)[0]))
            .isSubsetOf(members(state, index.parent().value()).stream().map(compared).toList());
      }
    }
    if (state.holdings().containsKey(new IndexId("IMI"))) {
      assertThat(members(state, "LARGE", "MID")).as(when).isEqualTo(members(state, "ROOT"));
      assertThat(members(state, "ROOT", "SMALL")).as(when).isEqualTo(members(state, "IMI"));
    }
    Set<SecurityId> held = FamilyState.held(state.holdings().values());
    assertThat(
            market.events.stream()
                .filter(event -> event.endsListing() && !event.date().isAfter(state.date()))
                .filter(event -> held.contains(event.security())))
        .as(when)
        .isEmpty();
  }

  /** With their terms, in order of id, and as often as they are held. */
  private static List<String> members(FamilyState state, String... indexes) {
    return Stream.of(indexes)
        .flatMap(index -> state.holdings().get(new IndexId(index)).all().stream())
        .map(held -> held.security() + " " + (float) held.terms().floatShares())
        .sorted()
        .toList();
  }
}
