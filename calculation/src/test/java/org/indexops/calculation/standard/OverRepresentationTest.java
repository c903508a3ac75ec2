package org.indexops.calculation.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.ROOT;

import java.util.stream.Collectors;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.IndexDay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** BIG and SMALL cover 85% of 100,000m, until OUTSIDER shrinks in June. */
class OverRepresentationTest {
  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  @BeforeEach
  void addAGroup() {
    market.add("BIG", 76000);
    market.add("SMALL", 9500);
    market.add("OUTSIDER", 14500).room("0.1");
  }

  /** With 4,500m outside, 85,500m is 95% exactly. */
  @ParameterizedTest
  @CsvSource({"4500, ''", "4499, SMALL"})
  void aQuarterlyReviewSuggestsWhatMayWouldDeleteAndKeepsIt(double outside, String suggested) {
    market.from("2021-06-07", "OUTSIDER").size(outside);

    assertThat(suggestedAt("2021-07-30")).isEqualTo(suggested);
    assertThat(market.until(AUGUST).members(ROOT, AUGUST)).containsExactly("BIG", "SMALL");
  }

  @Test
  void aMemberThatIsAboutToLeaveDoesNotCount() {
    market.from("2021-06-07", "OUTSIDER").size(4499);
    market.event("2021-08-10", "BIG", new EventTerms.Deletion(null));

    assertThat(suggestedAt("2021-07-30")).isEmpty();
  }

  private String suggestedAt(String cutOff) {
    History history = market.until(cutOff);
    FamilyState state = history.review().state();
    IndexDay index =
        new IndexDay(
            history.facts.family().root(),
            new IndexBook(ROOT, state.date(), state.holdings().get(ROOT)),
            null,
            history.review().market());
    return new Standard()
        .suggest(index, history.proposals.get(history.proposals.size() - 1)).stream()
            .map(deletion -> deletion.security().value())
            .collect(Collectors.joining(" "));
  }
}
