package org.indexops.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.PIPELINE;
import static org.indexops.calculation.Scenario.SOFTWARE;
import static org.indexops.calculation.Scenario.TELECOM;
import static org.indexops.calculation.Scenario.UTILITY;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/** Properties of random markets. Each seed is fixed, so a failure repeats. */
class PropertiesTest {
  private static final String BASE = "2021-01-04";
  private static final String CUT_OFF = "2021-01-29";
  private static final String END = "2021-06-04";
  private static final List<String> CODES = List.of(UTILITY, TELECOM, PIPELINE, SOFTWARE);
  private static final List<String> DAYS =
      LocalDate.parse(BASE)
          .datesUntil(LocalDate.parse(END))
          .filter(DayCalendar.BUSINESS_DAYS::isOpen)
          .map(LocalDate::toString)
          .toList();
  private static final int SECURITIES = 12;

  @Property(tries = 40, seed = "1")
  void weightsSumToOne(@ForAll long seed) {
    History history = busy(seed).until(END);
    assertThat(history.states).isNotEmpty();
    for (FamilyState state : history.states) {
      for (Holdings holdings : state.holdings().values()) {
        assertThat(
                holdings.weights(state.valuation(history.facts, history.prices)).values().stream()
                    .mapToDouble(weight -> weight)
                    .sum())
            .isCloseTo(1, within(1e-12));
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void splitsBonusesAndReviewsNeverMoveALevel(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = universe(random);
    for (int i = 0; i < SECURITIES; i++) {
      double price = 10 + random.nextInt(90);
      scenario.price(BASE, "S" + i, price);
      for (String day : DAYS.subList(1, DAYS.size())) {
        if (random.nextInt(25) == 0) {
          ShareRatio ratio = new ShareRatio(1 + random.nextInt(5), 1 + random.nextInt(5));
          boolean split = random.nextBoolean();
          scenario.event(
              day, "S" + i, split ? new EventTerms.Split(ratio) : new EventTerms.Bonus(ratio));
          price /= split ? ratio.perShare() : 1 + ratio.perShare();
        }
        if (random.nextBoolean()) {
          scenario.price(day, "S" + i, price);
        }
      }
    }
    History history = scenario.until(END);
    assertThat(history.changes).anyMatch(change -> change.grounds().cause() == Cause.REVIEW);
    assertThat(history.levels)
        .allSatisfy(
            level -> {
              for (Variant variant : Variant.values()) {
                assertThat(level.of(variant)).isCloseTo(100, within(1e-9));
              }
            });
  }

  @Property(tries = 40, seed = "3")
  void rowOrderNeverMatters(@ForAll long seed) {
    History sorted = busy(seed).until(END);
    History shuffled = busy(seed).shuffled(new Random(seed)).until(END);
    assertThat(shuffled.levels).isEqualTo(sorted.levels);
    assertThat(shuffled.changes).isEqualTo(sorted.changes);
    assertThat(shuffled.proposals).isEqualTo(sorted.proposals);
  }

  @Property(tries = 40, seed = "4")
  void closingDayByDayGivesWhatStretchesGive(@ForAll long seed) {
    History daily = new History(busy(seed), LocalDate.parse(END), 1);
    History stretched = busy(seed).until(END);
    assertThat(daily.levels).isEqualTo(stretched.levels);
    assertThat(daily.changes).isEqualTo(stretched.changes);
  }

  @Property(tries = 40, seed = "5")
  void nothingDatedAfterACutOffChangesItsSelection(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario altered = busy(seed);
    List<String> later = DAYS.subList(DAYS.indexOf(CUT_OFF) + 1, DAYS.indexOf(CUT_OFF) + 15);
    for (int i = 0; i < SECURITIES; i++) {
      altered
          .row(
              pick(random, later),
              "S" + i,
              "US",
              "USD",
              pick(random, CODES),
              1 + random.nextInt(9999),
              "0.3")
          .price(pick(random, later), "S" + i, 1 + random.nextInt(500));
    }
    Proposal one = altered.until(END).proposals.get(0);
    Proposal other = busy(seed).until(END).proposals.get(0);

    // The one exception: an addition is left out if its code is announced to leave at that close.
    Set<SecurityId> leaving =
        Stream.of(one, other)
            .flatMap(proposal -> proposal.of(Scenario.INFRA, Decision.Verdict.EXCLUDE).stream())
            .filter(decision -> decision.reason().text().startsWith("Reclassified"))
            .map(Decision::security)
            .collect(Collectors.toSet());
    assertThat(one.of(Scenario.PARENT)).isEqualTo(other.of(Scenario.PARENT));
    for (IndexId index : List.of(Scenario.INFRA, Scenario.CAPPED)) {
      assertThat(one.of(index))
          .filteredOn(decision -> !leaving.contains(decision.security()))
          .isEqualTo(
              other.of(index).stream()
                  .filter(decision -> !leaving.contains(decision.security()))
                  .toList());
    }
  }

  /**
   * Members that come and go, and whose shares, floats and codes change. S0 is always in every
   * index.
   */
  private static Scenario universe(Random random) {
    Scenario scenario = new Scenario(BASE);
    for (int i = 0; i < SECURITIES; i++) {
      for (String day : List.of(BASE, "2021-01-20", pick(random, DAYS.subList(20, DAYS.size())))) {
        scenario.row(
            day,
            "S" + i,
            "US",
            "USD",
            i == 0 ? UTILITY : pick(random, CODES),
            1000 + random.nextInt(9000),
            "0." + (10 + random.nextInt(90)));
      }
      String added = i < 6 ? BASE : pick(random, List.of("2021-01-13", "2021-02-10", "2021-02-26"));
      scenario.spell(
          "S" + i,
          added,
          i > 0 && random.nextBoolean() ? pick(random, List.of("2021-04-07", "2021-05-31")) : null);
    }
    return scenario;
  }

  private static Scenario busy(long seed) {
    Random random = new Random(seed);
    Scenario scenario = universe(random).alsoIn("EUR");
    DAYS.forEach(day -> scenario.rate(day, "EUR", 0.8 + random.nextDouble() / 10));
    for (int i = 0; i < SECURITIES; i++) {
      for (String day : DAYS) {
        if (day.equals(BASE) || random.nextInt(4) > 0) {
          scenario.price(day, "S" + i, 45 + 10 * random.nextDouble());
        }
      }
      String crowded = pick(random, DAYS);
      for (EventTerms terms :
          List.of(
              new EventTerms.Dividend(0.7),
              new EventTerms.SpecialDividend(1 + random.nextInt(5)),
              new EventTerms.Split(new ShareRatio(3, 2)),
              new EventTerms.Rights(new ShareRatio(1, 4), 50),
              new EventTerms.Offering(100 + random.nextInt(500), null))) {
        scenario.event(random.nextBoolean() ? crowded : pick(random, DAYS), "S" + i, terms);
      }
    }
    return scenario.event(
        pick(random, DAYS),
        "S5",
        new EventTerms.Acquisition(new SecurityId("S0"), new ShareRatio(1, 2), 20.0, null));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
