package org.indexops.ops.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.indexops.db.alert.Alert;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.live.Market;
import org.indexops.ops.service.Service;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalClockTest {
  @TempDir Path folder;

  @Test
  @SuppressWarnings("try")
  void walksToTheNextStepWithoutJumpingADeadline() throws IOException {
    try (DemoInstallation stage =
        DemoInstallation.open(
            Configuration.builtIn(), Instant.parse("2027-02-23T12:00:00Z"), (id, text) -> {})) {
      Operations operations = stage.installation().operations();
      operations.load(
          Market.write(folder, Market.files("2027-01-28", "2027-03-05")), "test", line -> {});
      try (Service service = new Service(stage.installation().engine(), (id, text) -> {})) {
        stage.clock().settle();
        assertThat(stage.clock().next())
            .contains("the implementation of the February 2027 review (WORLD)")
            .endsWith("on Friday 26 February at 23:30 UTC.");
        assertThat(stage.clock().advance())
            .contains("Friday 26 February at 23:30 UTC", "the February 2027 review (WORLD)");
        Status status = operations.status();
        assertThat(status.families().get(0).lastClose()).isEqualTo(LocalDate.of(2027, 2, 26));
        assertThat(status.alerts()).noneMatch(alert -> alert.kind() == Alert.Kind.BREACH);
      }
    }
  }
}
