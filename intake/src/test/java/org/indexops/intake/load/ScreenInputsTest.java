package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.policy.LiquidityClass;
import org.indexops.calculation.policy.MarketRules;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.Country;
import org.indexops.db.input.Batches;
import org.indexops.db.review.MoveStore;
import org.junit.jupiter.api.Test;

/** The columns that GIMI's edition 2026 reads. */
class ScreenInputsTest extends LoadFixture {
  private static final String HEADER =
      "date,security_id,name,country,currency,gics,shares,unlisted_shares,conversion_factor,restriction,files_10k,taxed_as_partnership,reincorporated,foreign_limit,foreign_holdings\n";
  private static final YearMonth MAY = YearMonth.of(2021, 5);
  private static final IndexId ROOT = new IndexId("M");

  @Test
  void areStoredAndFoundUnchangedWhenReadAgain() {
    write(
        "securities_more.csv",
        HEADER + "2021-03-01,X,Ex,US,USD,55105010,5,700,0.1,Alert board,no,yes,true,30%,10%\n");
    write(
        "countries.csv",
        "date,country,status,foreign_listings,liquidity_class,market_group\n2021-01-01,GH,frontier,true,Very low,Gulf of Guinea\n");
    long batch = new Batches(database.reader()).latest() + 1;
    load();
    load();

    assertThat(new Batches(database.reader()).latest()).isEqualTo(batch);
    ReferenceData data = stored(batch);
    SecurityRow row = data.securities().history(new SecurityId("X")).get(0);
    assertThat(row.listing().screening())
        .isEqualTo(new Screening(700, 0.1, Restriction.ALERT_BOARD, false, true, true));
    assertThat(row.ownership().foreignRoom()).isEqualTo("0.6666666666666667");
    assertThat(data.securities().history(new SecurityId("NA")).get(0).listing().screening())
        .isEqualTo(Screening.UNSTATED);
    assertThat(
            data.policy().markets(GimiEdition.OF_2026).country(new Country("GH"), today).market())
        .isEqualTo(new MarketRules(true, LiquidityClass.VERY_LOW, "Gulf of Guinea"));
  }

  @Test
  void aBadValueIsNamed() {
    write(
        "securities_more.csv",
        HEADER + "2021-03-01,X,Ex,US,USD,55105010,5,-1,0,banned,maybe,,,,\n");

    assertThat(String.join("\n", refusal()))
        .contains(
            "column unlisted_shares, value \"-1\": expected 0 or more",
            "column conversion_factor, value \"0\": expected a number above 0",
            "expected one of none, alert_board, concentration, sanctioned, watch_list",
            "column files_10k, value \"maybe\": expected true or false");
  }

  @Test
  void aMovedReviewKeepsItsEarlierCutOffs() {
    write(
        "review_dates.csv",
        "index_id,period,universe_cut_off,liquidity_cut_off,kind\nM,2021-05,2021-02-19,2021-03-19,full\n");
    load();
    ReviewDates moved =
        new ReviewDates(
            MAY, LocalDate.of(2021, 4, 30), LocalDate.of(2021, 5, 12), LocalDate.of(2021, 5, 27));
    database.write(sql -> new MoveStore(sql).move(ROOT, moved, "0".repeat(64)));

    assertThat(stored(2).overrides().get(ROOT))
        .containsExactly(
            new ReviewOverride(
                MAY,
                moved.cutOff(),
                moved.announce(),
                moved.implement(),
                LocalDate.of(2021, 2, 19),
                LocalDate.of(2021, 3, 19),
                ReviewKind.FULL));
  }
}
