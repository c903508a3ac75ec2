package org.indexops.intake.file;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in rows or in faults, never in another exception. */
class FuzzTest {
  private static final int ROUNDS = 600;
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\"",
          "\n",
          "\r",
          ".",
          "%",
          "-",
          "/",
          " ",
          "\0",
          "\uFEFF",
          "\uFFFFend",
          "é",
          "٣",
          "e999",
          "99999999999",
          "00",
          "Total",
          "Mar",
          "{",
          "[",
          "*a",
          "&a ",
          ": ",
          "N/A");
  private static final Map<String, String> SEEDS =
      Map.of(
          "prices.csv",
              "Title\ndate;security_id;close;volume\n04.03.2021;A;1.250;7\n15/03/2021 0:00;\"B\";1.234,5;\n\nTotal;;3;\n",
          "securities.csv",
              "date,security_id,name,country,currency,gics,shares,free_float (%)\n1 Mar 2021,A,Ä,us,GBp,55101010,\"1,000,000\",57\n",
          "events.csv",
              "event_id,security_id,type,date,new_shares,old_shares,amount\nE,A,split,20210301,2,1,\nF,A,dividend,2021-03-02,,,0.5\n",
          "review_dates.csv", "index_id,period,implement\nM,Aug 2019,\"Aug 27, 2019\"\n",
          "eurofxref.csv", "Date,USD,JPY,\n2021-03-02,1.25,130,\n",
          "feeds.yaml",
              "feeds:\n- table: prices\n  files: p*{volume}.csv\n  columns: {close: [close]}\n  only: {date: x}\n  values: {close: {a: b}}\n  percent: [close]\n");

  private final Random random = new Random(20_210_315);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prices.csv",
        "securities.csv",
        "events.csv",
        "review_dates.csv",
        "eurofxref.csv",
        "feeds.yaml",
        "prices.xlsx"
      })
  void endsInRowsOrFaults(String name) throws IOException {
    byte[] seed =
        name.endsWith(".xlsx")
            ? workbook()
            : requireNonNull(SEEDS.get(name)).getBytes(StandardCharsets.UTF_8);
    Files.writeString(
        folder.resolve(name.equals("feeds.yaml") ? "p1.csv" : "notes"),
        "date,security_id,close\nx,A,1\n");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = seed;
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        bytes = damage(bytes);
      }
      Files.write(folder.resolve(name), bytes);
      refused += isRefused() ? 1 : 0;
    }
    assertThat(refused).as("both ends are reached").isBetween(ROUNDS / 10, ROUNDS - 1);
  }

  private byte[] damage(byte[] bytes) {
    int at = random.nextInt(bytes.length + 1);
    int resume =
        Math.min(bytes.length, at + (random.nextInt(12) == 0 ? bytes.length : random.nextInt(3)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    out.writeBytes(
        random.nextInt(3) == 0
            ? new byte[] {(byte) random.nextInt(256)}
            : PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8));
    out.write(bytes, resume, bytes.length - resume);
    return out.toByteArray();
  }

  private boolean isRefused() {
    Faults faults = new Faults();
    try {
      InputFolder input = new InputFolder(folder, faults);
      for (InputTable<?> table :
          List.of(
              InputTables.SECURITIES,
              InputTables.EVENTS,
              InputTables.REVIEW_DATES,
              InputTables.FX)) {
        input.rows(table);
      }
      for (Path file : input.files(InputTables.PRICES)) {
        new TableFile(file, InputTables.PRICES, faults)
            .read(
                1,
                InputTables.PRICES.parser(),
                row -> assertThat(row.row().close()).isPositive().isFinite());
      }
      return !faults.isEmpty();
    } catch (BadInputException e) {
      return true;
    }
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("prices");
      List<String> cells = List.of("date", "security_id", "close", "2021-03-01", "A", "1.5");
      IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 3, i % 3, cells.get(i)));
    }
    return bytes.toByteArray();
  }
}
