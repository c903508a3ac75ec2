package org.indexops.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.Gics;
import org.indexops.db.input.WithholdingRow;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.PlainNumber;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest extends ReadFixture {
  private static final String CLEAN =
      "date,security_id,close\n2021-03-04,Mü,1250\n2021-03-15,007,1234567.5\n";
  private static final List<String> ROWS =
      List.of("2021-03-04 Mü 1250.0", "2021-03-15 007 1234567.5");

  /** The first row is the ambiguous one, so only the second can settle it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "date;security_id;close~04.03.2021;Mü;1.250~15.03.2021;007;1.234.567,5",
        "DATE\tSecurity ID\tClose~3/4/2021\tMü\t1,250~3/15/2021\t007\t1,234,567.5",
        "date|SecurityID|close~04/03/2021|Mü|1 250~15/03/2021|007|1\u202F234\u202F567,5",
        "date,security-id,close~4 March 2021,Mu\u0308,1'250~15-Mar-2021,007,\"12,34,567.5\"",
        "date, security_id, close~\"Mar 4, 2021\", Mü, 1.25E+03~2021/3/15, \"007\", 1234567.50",
        "date,security_id,close~2021-03-04 00:00:00,Mü,1250~2021-03-15T00:00:00.000,007,1234567.5",
        "date,security_id,close~20210304,Mü,1250,~3/15/2021 12:00:00 AM,007,1234567.5,",
        "sep=;~Closes, March~As of;2021-03-16~;;~date;security_id;close~2021-03-04;Mü;1250~;;~2021-03-15;007;1234567,5",
        "date,security_id,close~2021-03-04,Mü,1250~date,security_id,close~2021-03-15,007,1234567.5",
        "date,security_id,close~2021-03-04,Mü,1250~2021-03-15,007,1234567.5~Total,,1235817.5~~All rights reserved, Vendor Ltd"
      })
  void readsTheCleanFilesRows(String text) throws IOException {
    write("prices.tsv", text.replace("~", "\r\n"));
    assertThat(prices()).isEqualTo(ROWS);
    assertThat(faults.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, 0",
    "UTF-16LE, 0",
    "UTF-16BE, 0",
    "x-UTF-16LE-BOM, 0",
    "X-UTF-32LE-BOM, 0",
    "windows-1252, 1"
  })
  void readsEachEncodingAndSaysWhenItAssumedOne(String charset, int warnings) throws IOException {
    Files.write(folder.resolve("prices.csv"), CLEAN.getBytes(charset));
    assertThat(prices()).isEqualTo(ROWS);
    assertThat(faults.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Газпром", "GBK, 中国电力", "Shift_JIS, 東京ガス"})
  void anotherCodePageMustBeNamedHoweverLateItShows(String charset, String id) throws IOException {
    Files.write(
        folder.resolve("prices.csv"),
        ("date,security_id,close\n" + "2021-03-04,A,1\n".repeat(9000) + "2021-03-04," + id + ",2")
            .getBytes(charset));
    prices();
    assertThat(faults.faults()).singleElement().asString().contains("line 9002", "encoding");
    write("feeds.yaml", "feeds: [{table: prices, encoding: %s}]".formatted(charset));
    assertThat(prices()).hasSize(9001).endsWith("2021-03-04 " + id + " 2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      15/03/2021;A;1~03/16/2021;A;1                    | 3 | day first, as elsewhere
      2021-03-15;A;1,5~2021-03-16;A;1.5                | 3 | decimal comma, as elsewhere
      2021-03-15;A;1~Second part~2021-03-16;A;1        | 3 | may only follow the last
      """)
  void refusesAFileThatContradictsItself(String rows, int line, String message) throws IOException {
    write("prices.csv", "date;security_id;close\n" + rows.replace('~', '\n'));
    prices();
    assertThat(faults.faults()).singleElement().asString().contains("line " + line, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dates: day_first, decimal: comma   | 03/04/2021;A;1,250 | 2021-04-03 A 1.25
      dates: month_first, decimal: point | 03/04/21;A;1,250   | 2021-03-04 A 1250.0
      dates: serial, decimal: comma      | 44270;A;1.250      | 2021-03-15 A 1250.0
      """)
  void aSettingResolvesWhatIsAmbiguous(String settings, String row, String expected)
      throws IOException {
    write("feeds.yaml", "feeds: [{table: prices, %s}]".formatted(settings));
    write("prices.csv", "date;security_id;close\n" + row);
    assertThat(prices()).containsExactly(expected);
  }

  @Test
  void threeDecimalsInACleanFileAreDecimals() throws IOException {
    write("prices.csv", "date,security_id,close\n2021-03-04,A,1.250\n");
    assertThat(prices()).containsExactly("2021-03-04 A 1.25");
  }

  @Test
  void aBarePercentageNeedsItsHeadingOrASetting() throws IOException {
    write("withholding.csv", "country;Rate (%)\nDE;0,5\nUS;30\n");
    assertThat(read(InputTables.WITHHOLDING))
        .extracting(WithholdingRow::rate)
        .containsExactly(0.005, 0.3);
    write("withholding.csv", "country;Rate (%)\nDE;0,5\n");
    assertThat(read(InputTables.WITHHOLDING)).isEmpty();
    write("withholding.csv", "country,rate\nUS,30\n");
    assertThat(read(InputTables.WITHHOLDING)).isEmpty();
    assertThat(faults.faults())
        .hasSize(2)
        .allMatch(fault -> fault.expected().contains("percent: [rate]"));
    write("feeds.yaml", "feeds: [{table: withholding, percent: [rate]}]");
    assertThat(read(InputTables.WITHHOLDING)).extracting(WithholdingRow::rate).containsExactly(0.3);
  }

  @Test
  void aCodeMayJoinItsWordsInAnyWay() {
    assertThat(
            Stream.of("spin_off", "Spin-off", "SPIN OFF").map(Cells.code(EventType.class).parser()))
        .containsOnly(EventType.SPIN_OFF);
    assertThat(Stream.of("msci-gimi", "MSCI GIMI").map(Cells.code(MethodologyId.class).parser()))
        .containsOnly(MethodologyId.MSCI_GIMI);
  }

  @Test
  void aGicsCodeSurvivesBeingTakenForANumberUnlessItLostDigits() {
    assertThat(Stream.of("55101010.0", "55,101,010", "5.5101010E+07").map(Cells.GICS.parser()))
        .containsOnly(new Gics("55101010"));
    assertThatThrownBy(() -> Cells.GICS.parser().apply("5.51E+07")).hasMessageContaining("8-digit");
  }

  @Test
  void theQuickParserAgreesWithThePlatforms() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong(100_000_000_000_000L), random.nextInt(14))
              .toPlainString();
      assertThat(PlainNumber.parse(text)).isEqualTo(Double.parseDouble(text));
    }
  }
}
