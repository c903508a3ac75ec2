package org.indexops.ops.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;

/**
 * Writes a small input folder. WORLD holds US1, US2, NZ1 and JP1, all utilities at 10 dollars; USN,
 * NZN and JPN join it at the February 2027 review. That has its cut-off on 29 January, its
 * announcement on 12 February and its implementation on 26 February.
 */
public final class Market {
  public static final List<String> SECURITIES =
      List.of("US1", "US2", "NZ1", "JP1", "USN", "NZN", "JPN");

  private Market() {}

  public static Map<String, String> files(String base, String pricedUntil) {
    Map<String, String> files = new HashMap<>();
    files.put(
        "indexes.yaml",
        """
        indexes:
          - {id: WORLD, methodology: supplied, base_date: %s}
          - {id: INFRA, methodology: msci-infrastructure, parent: WORLD, base_date: %s}
        """
            .formatted(base, base));
    files.put(
        "securities.csv",
        table(
            "date,security_id,name,country,currency,gics,shares",
            SECURITIES.stream()
                .map(
                    id ->
                        "%s,%s,%s Power,%s,USD,55101010,1000"
                            .formatted(base, id, id, id.substring(0, 2)))));
    files.put(
        "memberships.csv",
        table(
            "index_id,security_id,added",
            SECURITIES.stream()
                .map(id -> "WORLD,%s,%s".formatted(id, id.endsWith("N") ? "2027-02-26" : base))));
    files.put("prices.csv", prices(base, pricedUntil, SECURITIES, 10));
    return files;
  }

  public static String prices(String from, String to, List<String> securities, double close) {
    return table(
        "date,security_id,close",
        LocalDate.parse(from)
            .datesUntil(LocalDate.parse(to).plusDays(1))
            .filter(DayCalendar.BUSINESS_DAYS::isOpen)
            .flatMap(day -> securities.stream().map(id -> "%s,%s,%s".formatted(day, id, close))));
  }

  public static Path write(Path parent, Map<String, String> files) {
    try {
      Path folder = Files.createTempDirectory(parent, "input");
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String table(String header, Stream<String> rows) {
    return rows.collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
