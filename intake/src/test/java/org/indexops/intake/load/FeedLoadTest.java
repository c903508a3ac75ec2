package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.junit.jupiter.api.Test;

class FeedLoadTest extends LoadFixture {
  private static final String FEEDS =
      """
      feeds:
        - {table: prices, files: vendor.txt, columns: {close: %s}}
        - {table: securities, files: vendor.txt, constants: {country: US, currency: USD, gics: 55101010}}
      """;

  @Test
  void anUnchangedFileIsReadAgainOnlyWhenItsFeedChanges() {
    write("vendor.txt", "date,security_id,name,shares,bid,ask\n2021-03-03,V,Vee,10,5,6\n");
    write("feeds.yaml", FEEDS.formatted("bid"));
    assertThat(load().files())
        .extracting(BatchFile::name)
        .containsOnlyOnce("feeds.yaml", "vendor.txt");
    assertThat(load().files()).isEmpty();
    write("feeds.yaml", FEEDS.formatted("ask"));
    assertThat(load().rowsStored()).isEqualTo(1);
    SecurityDay day = new SecurityDay(new SecurityId("V"), LocalDate.of(2021, 3, 3));
    assertThat(new PriceStore(database.reader()).lastCloses(2, List.of(day)).values())
        .singleElement()
        .matches(close -> close.price() == 6);
  }
}
