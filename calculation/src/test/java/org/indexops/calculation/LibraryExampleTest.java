package org.indexops.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's example as its reader would, with nothing but the two libraries. */
class LibraryExampleTest {
  @Test
  void theExampleRunsAndPrintsWhatTheManualShows(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                home(DailyClose.class) + File.pathSeparator + home(DayCalendar.class),
                source.toString())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(java.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    // 1,000 shares each: (11 + 30) / 40, and then (12 + 33) / 40.
    assertThat(printed)
        .isEqualTo(block(page, "text"))
        .contains("2027-01-05 102.5", "2027-01-06 112.5");
  }

  private static String block(String page, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
