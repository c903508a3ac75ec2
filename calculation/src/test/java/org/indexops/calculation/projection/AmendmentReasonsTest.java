package org.indexops.calculation.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

/** The reason beside a line of an amendment. The review is announced on 17 August 2021. */
class AmendmentReasonsTest {
  private static final LocalDate ANNOUNCED = LocalDate.parse("2021-08-17");
  private static final LocalDate CLOSE = LocalDate.parse("2021-08-31");

  private final Scenario market = new Scenario("2021-08-02").member("A", Scenario.UTILITY, 10);

  @Test
  void aNewCompanyComesOfItsSpinOffAndHasNoNewCode() {
    market
        .event(
            "2021-08-23", "A", new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("KID")))
        .row("2021-08-23", "KID", "US", "USD", Scenario.UTILITY, 1000, "1")
        .price("2021-08-23", "KID", 2);

    assertThat(news("KID")).isEqualTo("spin-off E0 on 2021-08-23");
  }

  @Test
  void anEventOfAWeekendHasMondaysDate() {
    market.event("2021-08-21", "A", new EventTerms.Deletion(null));

    assertThat(news("A")).isEqualTo("deletion E0 on 2021-08-23");
  }

  @Test
  void aChangedCodeIsNamed() {
    market.row("2021-08-17", "A", "US", "USD", Scenario.SOFTWARE, 1000, "1");

    assertThat(news("A")).isEqualTo("new GICS code " + Scenario.SOFTWARE);
  }

  private String news(String security) {
    History history = market.until("2021-08-25");
    FamilyState state = history.review().state();
    return new Projection(state, history.facts, history.prices, state.date(), List.of())
        .news(new SecurityId(security), ANNOUNCED, CLOSE);
  }
}
