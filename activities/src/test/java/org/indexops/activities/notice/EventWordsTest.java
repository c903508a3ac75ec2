package org.indexops.activities.notice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      split       | new_shares 4; old_shares 5 | 4 new shares in place of every 5 held
      rights      | new_shares 1; old_shares 5; price 1250.5; currency GBX | 1 new share for every 5 held; at a price of 1,250.5 GBX
      spin_off    | new_shares 0.25; old_shares 1; other_security_id B 1; gics 55101010 | 0.25 shares of B 1 for every 1 held; GICS code 55101010
      acquisition | amount 41.5; currency USD; other_security_id US2 | 41.5 USD a share in cash; acquired by US2
      offering    | new_shares 2000000; free_float 0.5 | 2,000,000 new shares; free float afterwards 50%
      offering    | foreign_limit 0.495 | Foreign ownership limit afterwards 49.5%
      reweighting | A 60%; B 40% | A 60%; B 40%
      """)
  void termsAreInWords(String type, String stored, String words) {
    assertThat(EventWords.terms(type, stored)).isEqualTo(words);
  }

  @Test
  void anEffectHasWholeShares() {
    assertThat(
            EventWords.effect(
                "US1 has 6998039811.499999 shares in WORLD; US1 has a FIF of 0.55 in WORLD"))
        .isEqualTo("US1 has 6,998,039,811 shares in WORLD; US1 has a FIF of 0.55 in WORLD");
  }
}
