package org.indexops.ops.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indexops.intake.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;
  private final Faults faults = new Faults();

  @Test
  void readsTheProvidersName() throws IOException {
    assertThat(read("\uFEFFprovider_name: Zürich & Co\r\n").providerName())
        .isEqualTo("Zürich & Co");
  }

  @Test
  void absentOrEmptyFileGivesTheDefaults() throws IOException {
    assertThat(Settings.read(folder.resolve("absent.yaml"), faults)).isEqualTo(Settings.DEFAULTS);
    assertThat(read("# Nothing yet\n")).isEqualTo(Settings.DEFAULTS);
    assertThat(faults.faults()).isEmpty();
  }

  @Test
  void unknownKeyIsAFault() throws IOException {
    read("provider: X");

    assertThat(faults.faults())
        .singleElement()
        .asString()
        .contains("settings.yaml, line 1", "did you mean provider_name?");
  }

  private Settings read(String text) throws IOException {
    return Settings.read(Files.writeString(folder.resolve(Settings.NAME), text), faults);
  }
}
