package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** London was shut on Monday 3 May 2021, and open on the Wednesday. */
class TradingDaysTest extends LoadFixture {
  @Test
  void pricesThatMoveOnAHolidayAreNamedButRepeatedOnesAreNot() {
    assertThat(loading("04-30 10", "05-03 10", "05-04 11")).isEmpty();
    assertThat(loading("05-03 10.5")).singleElement().asString().contains("GB moved on 2021-05-03");
  }

  @Test
  void aTradingDayThatEveryPriceSkipsIsNamedByTheLoadThatSkipsIt() {
    assertThat(loading("04-30 10", "05-04 11")).isEmpty();
    assertThat(loading("05-06 12")).singleElement().asString().contains("GB skip 2021-05-05,");
    assertThat(loading("05-07 13")).isEmpty();
  }

  @Test
  void aKnownClosureExplainsTheGap() {
    write("closures.csv", "date,country,kind\n2021-05-05,GB,full_day\n");
    assertThat(loading("05-04 11", "05-06 12")).isEmpty();
  }

  private List<String> loading(String... closes) {
    StringBuilder securities =
        new StringBuilder("date,security_id,name,country,currency,gics,shares\n");
    StringBuilder prices = new StringBuilder("date,security_id,close\n");
    for (String id : List.of("G1", "G2", "G3")) {
      securities.append("2021-01-04,%1$s,%1$s,GB,USD,55101010,100\n".formatted(id));
      for (String close : closes) {
        prices.append("2021-").append(close.replace(" ", "," + id + ",")).append('\n');
      }
    }
    write("securities_gb.csv", securities.toString());
    write("prices_gb.csv", prices.toString());
    return load().warnings().stream().filter(warning -> warning.contains("GB.calendar")).toList();
  }
}
