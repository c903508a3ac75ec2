package org.indexops.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.indexops.db.input.FxRow;
import org.indexops.intake.BadInputException;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedsTest extends ReadFixture {
  @Test
  void convertsRatesPerEuroToRatesPerDollar() throws IOException {
    write(
        "eurofxref-hist.csv",
        "Date,USD,JPY,CYP,\n2021-03-02,1.25,130,N/A,\n2021-03-01,N/A,N/A,N/A,\n2021-02-26,N/A,129,N/A,\n");
    assertThat(read(InputTables.FX))
        .extracting(row -> row.date() + " " + row.currency() + " " + row.perUsd())
        .containsExactly("2021-03-02 JPY 104.0", "2021-03-02 EUR 0.8");
    assertThat(faults.faults()).singleElement().asString().contains("line 4, column USD");
  }

  @Test
  void aFoldersOwnRatesComeBeforeTheCentralBanks() throws IOException {
    write("eurofxref-hist.csv", "Date,USD\n2021-03-02,1.25\n");
    write("fx.csv", "date,currency,per_usd\n2021-03-02,EUR,0.9\n");
    assertThat(read(InputTables.FX)).extracting(FxRow::perUsd).containsExactly(0.9);
    assertThat(faults.warnings())
        .singleElement()
        .asString()
        .startsWith("eurofxref-hist.csv: ignored");
  }

  @Test
  void oneVendorsFileFeedsTwoTables() throws IOException {
    write(
        "fund_20210315.csv",
        """
        \uFEFFA fund
        Holdings as of,"Mar 15, 2021"
        \u00A0
        Ticker,Name,Kind,Held,Last,Location,Float
        "AB","Alpha","Equity","1,000.00","2,500.10","Norway","-"
        "AB","Beta","Equity","20.00","3.00","Japan","0.5"
        "USD","Dollars","Cash","-5.00","1.00","-","-"
        \u00A0
        "Holdings may change.
        Not advice."
        """);
    write(
        "feeds.yaml",
        """
        feeds:
          - table: prices
            files: fund_{date}.csv
            columns: {security_id: [Ticker, Location], close: Last}
            only: {Kind: Equity}
          - table: securities
            files: fund_{date}.csv
            columns: {security_id: [Ticker, Location], shares: Held, country: Location, free_float: Float}
            constants: {currency: USD, gics: 55101010}
            values: {country: {Norway: NO, Japan: JP}}
            except: {Kind: [Cash, Futures]}
            missing: "-"
        """);
    assertThat(prices()).containsExactly("2021-03-15 AB:Norway 2500.1", "2021-03-15 AB:Japan 3.0");
    assertThat(read(InputTables.SECURITIES))
        .extracting(
            row ->
                row.name()
                    + " "
                    + row.country()
                    + " "
                    + row.shares()
                    + " "
                    + row.ownership().freeFloat())
        .containsExactly("Alpha NO 1000.0 1", "Beta JP 20.0 0.5");
    assertThat(faults.faults()).isEmpty();
    assertThat(faults.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("line 9") && warning.contains("footer"));
  }

  @Test
  void aWorkbooksTrueNumbersAreNeverTakenForGroupedOnes() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("vendor.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("About").value(0, 0, "Other data");
      Worksheet sheet = book.newWorksheet("Closes");
      sheet.value(0, 0, "Closing prices");
      sheet.value(2, 0, "Code");
      sheet.value(2, 1, "Close");
      sheet.value(3, 0, "A");
      sheet.value(3, 1, "2,5");
      sheet.value(4, 0, "B");
      sheet.value(4, 1, 1.125);
      sheet.value(6, 0, "Past performance is no guide.");
    }
    write(
        "feeds.yaml",
        "feeds: [{table: prices, files: '*.xlsx', sheet: Closes, columns: {security_id: Code}, constants: {date: 2021-03-15}}]");
    assertThat(prices()).containsExactly("2021-03-15 A 2.5", "2021-03-15 B 1.125");
    assertThat(faults.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      table: price                                         | expected one of
      table: prices, colums: {}                            | did you mean columns
      table: prices, columns: {clos: Last}                 | did you mean close
      table: prices, files: 'p_{day}.csv'                  | expected a column of prices
      table: prices, files: ../p.csv                       | in this folder
      table: prices, rates_per: EUR                        | only for the table fx
      table: prices, encoding: klingon                     | expected an encoding
      table: fx, columns: {date: D}, constants: {date: x}  | only one of
      """)
  void refusesABadFeed(String entry, String message) throws IOException {
    write("feeds.yaml", "feeds: [{" + entry + "}]");
    assertThatThrownBy(this::prices)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("feeds.yaml, line 1", message);
  }
}
