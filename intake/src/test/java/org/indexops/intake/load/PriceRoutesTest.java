package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.intake.LoadSummary;
import org.junit.jupiter.api.Test;

/** Prices go straight into the store or through staging, with the same result. */
class PriceRoutesTest extends LoadFixture {
  private static final String HEADER = "date,security_id,close\n";

  private double close(long batch, String id, int day) {
    SecurityDay asked = new SecurityDay(new SecurityId(id), LocalDate.of(2021, 3, day));
    return requireNonNull(
            new PriceStore(database.reader()).lastCloses(batch, List.of(asked)).get(asked))
        .price();
  }

  @Test
  void aRepeatInALaterFileCountsOnceAndWarnsOnce() {
    write(
        "prices_more.csv",
        "date,security_id,close,volum\n2021-03-02,007,11,\n2021-03-02,NA,0.1,\n");
    LoadSummary load = load();
    assertThat(load.rowsStored()).isEqualTo(2 + 2 + 1 + 4);
    assertThat(load.warnings())
        .filteredOn(warning -> warning.contains("did you mean volume"))
        .hasSize(1);
    assertThat(close(1, "NA", 2)).isEqualTo(0.1);
  }

  @Test
  void aConflictIsNamedAndOtherFaultsAreListedOnce() {
    write("prices_more.csv", HEADER + "2021-03-03,NA,x\n2021-03-02,007,12\n");
    assertThat(refusal())
        .hasSize(2)
        .last()
        .asString()
        .contains("line 3", "differs from prices.csv, line 4");
  }

  @Test
  void newDaysMayComeAloneOrWithOldOnes() {
    load();
    write("prices_3.csv", HEADER + "2021-03-03,007,12\n");
    assertThat(load().rowsStored()).isEqualTo(1);
    write("prices_4.csv", HEADER + "2021-03-04,007,13\n");
    write("prices_5.csv", HEADER + "2021-03-03,007,12\n2021-03-02,007,11.5\n");
    assertThat(load().rowsStored()).isEqualTo(2);
    assertThat(List.of(close(2, "007", 2), close(3, "007", 2), close(3, "007", 4)))
        .containsExactly(11.0, 11.5, 13.0);
  }
}
