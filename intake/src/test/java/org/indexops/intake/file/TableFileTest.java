package org.indexops.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceRow;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
  private static final String CSV = "date,security_id,close\n2021-03-01,005930,10.5\n";
  private static final PriceRow ROW =
      new PriceRow(LocalDate.of(2021, 3, 1), new SecurityId("005930"), 10.5, null);

  private final Faults faults = new Faults(2);
  @TempDir Path folder;

  private <T> List<T> read(String name, byte[] bytes, Function<InputRow, T> parser)
      throws IOException {
    List<T> rows = new ArrayList<>();
    new TableFile(Files.write(folder.resolve(name), bytes), InputTables.PRICES, faults)
        .read(1, parser, row -> rows.add(row.row()));
    return rows;
  }

  private List<PriceRow> read(String name, byte[] bytes) throws IOException {
    return read(name, bytes, InputTables.PRICES.parser());
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void readsCsvAsWindowsSavesIt() throws IOException {
    assertThat(
            read(
                "prices.csv",
                utf8(
                    "\uFEFF\"Close\", Security ID ,DATE,note\r\n\r\n10.5,005930\u00A0, 2021-03-01,\"a\nb\"\r\n,,,")))
        .containsExactly(ROW);
    assertThat(faults.faults()).isEmpty();
  }

  @Test
  void readsGzipButNotPartOfOne() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(utf8(CSV));
    }
    assertThat(read("prices.csv.gz", zipped.toByteArray())).containsExactly(ROW);
    read("prices.csv.gz", Arrays.copyOf(zipped.toByteArray(), zipped.size() - 9));
    assertThat(faults.faults())
        .singleElement()
        .asString()
        .contains("expected a whole, readable file");
  }

  @Test
  void readsAWorkbooksCellsAsItShowsThem() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Empty");
      book.newWorksheet("Notes").value(0, 0, "Closes are unadjusted.");
      Worksheet sheet = book.newWorksheet("Sheet1");
      List<String> columns = List.of("date", "security_id", "close", "volume");
      IntStream.range(0, 4).forEach(i -> sheet.value(0, i, columns.get(i)));
      sheet.value(1, 0, ROW.date());
      sheet.style(1, 0).format("dd/mm/yyyy").set();
      sheet.value(1, 1, 5930);
      sheet.style(1, 1).format("000000").set();
      sheet.value(1, 2, new BigDecimal("0.55000000000000004"));
      sheet.style(1, 2).format("[Red]0.0 \"USD\"").set();
    }
    assertThat(read("prices.xlsx", bytes.toByteArray()))
        .containsExactly(new PriceRow(ROW.date(), ROW.security(), 0.55, null));
    assertThat(read("prices.xlsx", bytes.toByteArray(), row -> row.get("close", Cells.RATIO)))
        .containsExactly(new BigDecimal("0.55"));
    read("prices.xlsx", utf8(CSV));
    assertThat(faults.faults())
        .singleElement()
        .asString()
        .contains("expected a whole, readable file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      day of trade;code;last~2021-03-01;A;1                       | 1 | a row of column names
      date,close~2021-03-01,1                                     | 1 | a column named security_id
      date,security_id,close,Close~2021-03-01,A,1,2               | 1 | only one column named close
      date,security_id,close,volume~2021-03-01,A,1,200.50,        | 2 | expected 4 values
      date,security_id,close,~2021-03-01,A,1,200.50               | 2 | expected 3 values
      date,security_id,close,note~2021-03-01,A,1,"x~2021-03-02,A,1, | 2 | closing quotation mark
      date,security_id,close~2021-03-01,"A"x,1                    | 2 | quoted value ends
      date,security_id,close~2021-03-01,A,"1,250"                 | 2 | decimal: point
      date;security_id;close~2021-03-01;A;1.250                   | 2 | decimal: comma
      date,security_id,close,volume~2021-03-01,A,"1,5",1.250      | 2 | decimal: comma
      date,security_id,close~2021-03-01,A,"1,25,0"                | 2 | expected a number
      date,security_id,close~2021-03-01,A,NaN                     | 2 | expected a number
      date,security_id,close~2021-03-01,A,10d                     | 2 | expected a number
      date,security_id,close~2021-03-01,A,0                       | 2 | above 0
      date,security_id,Close %~2021-03-01,A,1                     | 2 | without a percent sign
      date,security_id,close~~2021-02-29,A,1                      | 3 | a date that exists
      date,security_id,close~03/04/2021,A,1                       | 2 | dates: day_first
      date,security_id,close~15-Mar-21,A,1                        | 2 | four digits
      date,security_id,close~44270,A,1                            | 2 | dates: serial
      date,security_id,close~2021-03-01 16:00,A,1                 | 2 | no time of day
      date,security_id,close~2021-03-01T00:00:00+09:00,A,1        | 2 | or zone
      date,security_id,close~2021-03-01,,1                        | 2 | expected an id
      2021-03-01,A,1~date,security_id,close                       | 1 | above the column names
      date,security_id,close~~2021-03-0                           | 3 | expected 3 values
      date,security_id,close~~1 Mar 2021;A B;1                    | 3 | expected 3 values
      security_id,date,close~Total,2021-03-01,x                   | 2 | expected a number
      ~                                                           | 0 | is empty
      """)
  void refusesWhatCouldBeMisread(String text, int line, String message) throws IOException {
    assertThat(read("prices.csv", utf8(text.replace('~', '\n')))).isEmpty();
    assertThat(faults.faults()).extracting(Fault::line).containsExactly(line);
    assertThat(faults.faults().get(0).expected()).contains(message);
  }

  @Test
  void countsTheFaultsPastTheLimit() throws IOException {
    read("prices.csv", utf8(CSV + "2021-03-01,A,x\n".repeat(5)));
    assertThatThrownBy(faults::throwIfAny)
        .hasMessageContainingAll("5 faults", "line 4", "and 3 more")
        .hasMessageNotContaining("line 5");
  }

  @Test
  void refusesATableThatComesOnlyInAnotherForm() throws IOException {
    for (String name :
        List.of("events.xls", "Prices_2021.CSV", "prices.txt", "~$prices.xlsx", "notes.csv")) {
      Files.createFile(folder.resolve(name));
    }
    InputFolder input = new InputFolder(folder, faults);
    assertThat(input.files(InputTables.PRICES)).containsExactly(folder.resolve("Prices_2021.CSV"));
    assertThat(input.files(InputTables.EVENTS)).isEmpty();
    assertThat(faults.faults()).extracting(Fault::file).containsExactly("events.xls");
    assertThat(faults.warnings()).singleElement().asString().startsWith("prices.txt: ignored");
  }
}
