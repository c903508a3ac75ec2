package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calender                                                     | indexops calendar
      calendar ../sample --from 2024-01-01                         | --to
      calendar ../sample --from 2024-02-30 --to 2024-12-31         | expected a date such as
      calendar ../sample --from 2024-01-01 --to +99999-12-31       | expected a date such as
      calendar ../sample --from 2024-02-01 --to 2024-01-01         | on or after --from
      calendar ../sample --from 2024-01-01 --to 2036-06-30         | calendars/US.calendar
      calendar absent --from 2024-01-01 --to 2024-12-31            | absent: expected a folder
      calendar src --from 2024-01-01 --to 2024-12-31               | indexes.yaml: expected this file
      calendar ../sample --from 2024-01-01 --to 2024-12-31 --format pdf | --format
      calendar ../sample --from 2024-01-01 --to 2024-12-31 --config absent | a folder as --config
      calendar ../sample --from 2024-01-01 --to 2024-12-31 --home absent | a folder as --home
      """)
  void usersMistakeExitsWithTwo(String line, String expected) {
    assertRefused(Invocation.of((Object[]) line.split(" ", -1)), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "settings.yaml, provider: X",
    "calendars/US.calendar, closed: soon",
    "templates/review.ftl, ${absent}"
  })
  void brokenConfigurationExitsWithTwo(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);

    assertRefused(
        Invocation.of(
            "calendar",
            "../sample",
            "--from",
            "2024-01-01",
            "--to",
            "2024-01-31",
            "--home",
            folder),
        Path.of(name).getFileName() + ", line 1");
  }

  @Test
  void noCommandListsTheCommands() {
    assertRefused(Invocation.of(), "Prints the dates of every step");
  }

  @Test
  void helpGoesToStandardOutput() {
    Invocation help = Invocation.of("calendar", "--help");

    assertThat(help.exit()).isZero();
    assertThat(help.out()).contains("--from", "--config");
  }

  private static void assertRefused(Invocation run, String expected) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(expected).doesNotContain("Exception", "\tat ");
  }
}
