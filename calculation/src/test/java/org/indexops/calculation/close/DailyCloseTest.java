package org.indexops.calculation.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

class DailyCloseTest {
  @Test
  void aRebalanceMovesNoLevelAndTheNextDayEarnsOnItsHoldings() {
    Scenario scenario =
        new Scenario("2021-03-01")
            .member("A", Scenario.SOFTWARE, 10)
            .member("B", Scenario.SOFTWARE, 10)
            .row("2021-03-01", "C", "US", "USD", Scenario.SOFTWARE, 1000, "1")
            .price("2021-03-02", "A", 11)
            .price("2021-03-02", "C", 5)
            .price("2021-03-03", "B", 14)
            .price("2021-03-03", "C", 6);
    Facts facts = scenario.facts();
    DailyClose close =
        new DailyClose(
            facts,
            scenario.prices(),
            FamilyState.beforeLaunch(facts.family()),
            List.of(),
            List.of());
    close.close();
    assertThat(close.close().levels().get(0).price()).isCloseTo(105, within(1e-12));

    Map<IndexId, Holdings> reviewed = new HashMap<>(close.state().holdings());
    SortedMap<SecurityId, Holding> held = new TreeMap<>(reviewed.get(Scenario.PARENT).bySecurity());
    SecurityId entrant = new SecurityId("C");
    held.put(entrant, new Holding(entrant, held.remove(new SecurityId("B")).terms(), 1));
    reviewed.put(Scenario.PARENT, new Holdings(held));
    close.rebalance(reviewed);

    assertThat(close.close().levels().get(0).price()).isCloseTo(105 * 17 / 16.0, within(1e-12));
  }
}
