package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.indexops.intake.LoadSummary;
import org.junit.jupiter.api.Test;

/** Whatever a load passes over, it says so. */
class UnreadInputTest extends LoadFixture {
  @Test
  void everyFileIsReadOrSkippedWithAReason() throws IOException {
    Files.createDirectories(folder.resolve("2021/march"));
    write("2021/march/prices.csv", PRICES);
    write("rates_2026-12-24.csv", "day,ccy,rate\n");
    write("vendor.csv", PRICES);
    write("daily_closes.txt", "");
    write("indexes.yml", INDEXES);
    write("shareholders.csv", "");
    write("README.md", "");
    write(".DS_Store", "");

    LoadSummary load = load();

    assertThat(load.outcome()).isEqualTo("Stored 8 rows as batch 1, but 8 files were not read");
    assertThat(load.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("2021/", "sub-folder", "march/prices.csv"),
            warning -> assertThat(warning).contains("daily_closes.txt", "save it as prices.csv"),
            warning -> assertThat(warning).contains("indexes.yml", "name it indexes.yaml"),
            warning -> assertThat(warning).contains("name it fx_2026-12-24.csv"),
            warning -> assertThat(warning).contains("vendor.csv", "name it prices.csv"));
    assertThat(load.skippedLines())
        .map(line -> line.replaceFirst(":.*", ""))
        .containsExactly(".DS_Store", "2021/march/prices.csv", "README.md", "shareholders.csv");
  }

  @Test
  void aFileWithoutRowsAndRowsThatAFeedLeavesOutAreReported() {
    write("events.csv", EVENTS);
    write("feeds.yaml", "feeds: [{table: prices, files: v.csv, only: {Class: Equity}}]");
    write("v.csv", "date,security_id,close,Class\n2021-03-02,NA,21,Equity\n2021-03-02,X,1,Cash\n");

    LoadSummary load = load();

    assertThat(load.warnings())
        .containsExactly("events.csv: has its column names, but gives no rows");
    assertThat(load.skippedLines())
        .singleElement()
        .asString()
        .startsWith("v.csv: 1 row left out of prices");
  }

  @Test
  void namesTheSheetsThatNoFeedReads() throws IOException {
    write(
        "feeds.yaml",
        "feeds: [{table: prices, files: v.xlsx, sheet: March}, {table: withholding, files: v.xlsx}]");
    try (OutputStream out = Files.newOutputStream(folder.resolve("v.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("March"), "date,security_id,close", "2021-03-02,NA,21");
      fill(book.newWorksheet("April"), "date,security_id,close", "2021-04-02,NA,22");
      fill(book.newWorksheet("Tax"), "country,rate", "US,0.3");
      book.newWorksheet("Empty");
    }
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("v.xlsx", "\"April\" is not read");
  }

  @Test
  void warnsOfTheIgnoredColumnsThatWouldChangeAResult() {
    List<String> matter =
        List.of(
            "Adj Close",
            "adjclose",
            "priceMultiplier",
            "Unit",
            "FX Rate",
            "split_ratio",
            "Tax",
            "Status",
            "CCY",
            "cap_factor",
            "shares");
    List<String> harmless =
        List.of("Open", "High Price", "Low", "Exchange", "Name", "Comment", "Source", "Vendor");
    List<String> all = Stream.concat(matter.stream(), harmless.stream()).toList();
    write(
        "prices_2.csv",
        "date,security_id,close,"
            + String.join(",", all)
            + "\n2021-03-02,NA,21"
            + ",1".repeat(all.size())
            + "\n");
    write("memberships.csv", "index_id,security_id,added,weight\nM,007,2021-03-01,20%\n");

    assertThat(load().warnings())
        .allMatch(warning -> warning.contains("would change a result"))
        .map(warning -> warning.replaceFirst(".*, column (.*?):.*", "$1"))
        .containsExactlyElementsOf(Stream.concat(Stream.of("weight"), matter.stream()).toList());
  }

  @Test
  void aFeedCanSayThatAColumnDoesNotMatter() {
    write("feeds.yaml", "feeds: [{table: memberships, ignore: [weight]}]");
    write("memberships.csv", "index_id,security_id,added,Weight,Status\nM,007,2021-03-01,1,in\n");
    assertThat(load().warnings()).singleElement().asString().contains("column Status");
  }

  private static void fill(Worksheet sheet, String... rows) {
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }
}
