package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.AttributeValue;
import org.indexops.calculation.market.Attributes;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.TradingCalendars;

/** The index RULES over a scenario's supplied parent. Every close comes with a volume of 1,000. */
final class RulesMarket {
  static final String BASE = "2021-03-31";
  static final String CUT_OFF = "2021-04-30";
  static final String MAY = "2021-05-31";
  static final IndexId RULES = new IndexId("RULES");
  static final Weighting EQUAL = Weighting.uncapped(new Weighting.Equal());

  final Scenario scenario = new Scenario(BASE);
  private final List<IndexDefinition> indexes = new ArrayList<>();
  private final List<AttributeValue> attributes = new ArrayList<>();

  /** Members A, B, C and so on, each with 1,000 shares. */
  RulesMarket(double... prices) {
    for (int i = 0; i < prices.length; i++) {
      scenario.member(String.valueOf((char) ('A' + i)), Scenario.UTILITY, prices[i]);
    }
    define(Scenario.PARENT, MethodologyId.SUPPLIED, null, BASE, IndexOptions.NONE);
  }

  static Weighting by(Field field) {
    return Weighting.uncapped(new Weighting.ByField(field));
  }

  static Weighting capped(double cap) {
    return new Weighting(
        Weighting.FLOAT_CAP.by(), null, cap, List.of(), null, Weighting.PricedOn.IMPLEMENTATION);
  }

  static Rulebook whole(Weighting weight) {
    return new Rulebook(List.of(), null, weight);
  }

  RulesMarket define(
      IndexId id, MethodologyId kind, IndexId parent, String base, IndexOptions options) {
    indexes.add(
        new IndexDefinition(
            id,
            id.value(),
            kind,
            parent,
            null,
            false,
            LocalDate.parse(base),
            100,
            List.of(SeriesCurrency.USD),
            Thresholds.DEFAULTS,
            options));
    return this;
  }

  RulesMarket rules(Rulebook rulebook) {
    return define(
        RULES,
        MethodologyId.RULES,
        Scenario.PARENT,
        BASE,
        IndexOptions.NONE.withRulebook(rulebook));
  }

  RulesMarket attribute(String day, String security, String column, String value) {
    attributes.add(
        new AttributeValue(LocalDate.parse(day), new SecurityId(security), column, value));
    return this;
  }

  History until(String day) {
    ReferenceData all = scenario.facts().data();
    ReferenceData data =
        new ReferenceData(
            indexes,
            all.securities(),
            all.events(),
            all.memberships(),
            all.fx(),
            all.withholding(),
            all.closures(),
            all.overrides(),
            all.policy(),
            new Attributes(attributes),
            SuppliedWeights.NONE);
    Map<SecurityId, Trades> trades = new HashMap<>();
    scenario
        .prices()
        .closes()
        .forEach(
            (security, closes) ->
                trades.put(
                    security,
                    new Trades(
                        closes,
                        new DatedValues(
                            IntStream.range(0, closes.size()).map(closes::epochDay).toArray(),
                            DoubleStream.generate(() -> 1000).limit(closes.size()).toArray()))));
    return new History(
        Facts.of(Family.of(indexes).get(0), data, TradingCalendars.builtIn()),
        scenario.prices(),
        trades,
        LocalDate.parse(day),
        1000);
  }

  static Decision decision(Proposal proposal, String security) {
    return proposal.of(RULES).stream()
        .filter(decision -> decision.security().value().equals(security))
        .findFirst()
        .orElseThrow();
  }

  /** The members after the last step, such as {@code "A B"}, with weights on any scale. */
  static void assertWeights(History history, String members, double... expected) {
    assertWeights(
        history.review().state().holdings().get(RULES).weights(history.review().market()),
        members,
        expected);
  }

  static void assertWeights(
      SortedMap<SecurityId, Double> weights, String members, double... expected) {
    double total = Arrays.stream(expected).sum();
    assertThat(weights.keySet()).map(SecurityId::value).containsExactly(members.split(" "));
    assertThat(weights.values().stream().mapToDouble(weight -> weight).toArray())
        .containsExactly(
            Arrays.stream(expected).map(weight -> weight / total).toArray(), within(1e-12));
  }
}
