package org.indexops.ops;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an output folder as a user's script would: by column name. */
public record Output(Path folder) {
  public List<Map<String, String>> table(String name) {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Some columns of every row, joined by spaces. */
  public List<String> lines(String name, String... columns) {
    return table(name).stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")).strip())
        .toList();
  }

  public String text(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Every file but the audit trail and the alerts, whose instants differ from run to run. So does
   * the trail's head on a notice, which is masked; the rest of the notice is compared.
   */
  public Map<String, String> results() {
    return files().stream()
        .filter(name -> !name.equals("audit.jsonl") && !name.equals("alerts.csv"))
        .collect(Collectors.toMap(name -> name, name -> masked(text(name))));
  }

  /** Every file's path within the folder, in order. */
  public List<String> files() {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A notice as {@link #results} gives it. */
  public static String masked(String text) {
    return text.replaceAll("(Audit trail head:[^0-9]*)[0-9]+:[0-9a-f]{64}", "$1HEAD");
  }
}
