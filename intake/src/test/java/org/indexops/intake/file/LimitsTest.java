package org.indexops.intake.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends ReadFixture {
  private static final String HEADER = "date,security_id,close\n";

  private void assertRefused(String message) {
    prices();
    assertThat(faults.faults()).last().asString().contains(message);
  }

  private static void writeBlankLines(OutputStream out) throws IOException {
    out.write(HEADER.getBytes(StandardCharsets.UTF_8));
    byte[] line = (" ".repeat(99_999) + "\n").getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < 400; i++) {
      out.write(line);
    }
  }

  @Test
  void aFileTooLarge() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("prices.csv").toFile(), "rw")) {
      sparse.setLength(Limits.TEXT_BYTES + 1);
    }
    assertRefused("at most 16,384 MiB");
  }

  @Test
  void gzipThatUnpacksOutOfAllProportion() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("prices.csv.gz")))) {
      writeBlankLines(out);
    }
    assertRefused("unpacked contents of at most 32 MiB");
  }

  @Test
  void aWorkbookThatDoesTheSame() throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("prices.xlsx")))) {
      out.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      writeBlankLines(out);
    }
    assertRefused("unpacked contents of at most 32 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", ","})
  void aRowTooLong(String filling) throws IOException {
    write("prices.csv", HEADER + filling.repeat(Limits.ROW_CHARS + 1));
    assertRefused("line 2: expected a row of at most 1,000,000 characters and 16,384 values");
  }

  @Test
  void tooManyRows() throws IOException {
    write("withholding.csv", "country,rate\n" + "\n".repeat(5_000_000));
    read(InputTables.WITHHOLDING);
    assertThat(faults.faults()).singleElement().asString().contains("at most 5,000,000 lines");
  }

  @Test
  void tooManyFaults() throws IOException {
    write("prices.csv", HEADER + "2021-03-01,A,x\n".repeat(2 * Limits.FAULTS_PER_FILE));
    prices();
    assertThat(faults.count()).isEqualTo(Limits.FAULTS_PER_FILE + 1);
  }

  @Test
  void yamlTooDeepOrTooWide() throws IOException {
    write("feeds.yaml", "[".repeat(10_000));
    assertThatThrownBy(this::prices).hasMessageContaining("at most 20 levels");
    write("feeds.yaml", "x".repeat(2 << 20));
    assertThatThrownBy(this::prices).hasMessageContaining("a line of at most 1 MiB");
  }
}
