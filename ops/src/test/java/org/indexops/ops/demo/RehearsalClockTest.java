package org.indexops.ops.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.indexops.db.alert.Alert;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.live.Market;
import org.indexops.ops.service.Service;
import org.indexops.ops.settings.Configuration;
import org.indexops.ops.web.WebOptions;
import org.indexops.ops.web.WebServer;
import org.indexops.reports.status.Status;
import org.junit.jupiter.api.Tag;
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
            .endsWith("at 2027-02-26 23:30 UTC.");
        assertThat(stage.clock().advance())
            .contains("2027-02-26 23:30 UTC", "the February 2027 review (WORLD)");
        Status status = operations.status();
        assertThat(status.families().get(0).lastClose()).isEqualTo(LocalDate.of(2027, 2, 26));
        assertThat(status.alerts()).noneMatch(alert -> alert.kind() == Alert.Kind.BREACH);
      }
    }
  }

  @Test
  @Tag("slow")
  @SuppressWarnings("try")
  void stopsAtTheDeadlineOfAnApprovalAndSaysWhatWaits() throws IOException {
    try (DemoInstallation stage =
        DemoInstallation.open(
            Configuration.builtIn(), Instant.parse("2027-02-12T09:00:00Z"), (id, text) -> {})) {
      Operations operations = stage.installation().operations();
      operations.load(
          Market.write(folder, Market.files("2027-01-28", "2027-03-05")), "test", line -> {});
      try (Service service = new Service(stage.installation().engine(), (id, text) -> {})) {
        stage.clock().settle();
        assertThat(stage.clock().advance())
            .contains(
                "the time for the announcement",
                "is held up. Waits for an operator to submit version 1");
        operations.decide(
            new Operations.Order(
                "one",
                "review submit",
                Map.of("index", "WORLD", "period", "2027-02"),
                "al",
                "Checked"));
        assertThat(stage.clock().next())
            .startsWith("the deadline of the announcement of the February 2027 review (WORLD)")
            .contains("an approver other than al");
        assertThat(stage.clock().advance())
            .startsWith("It is now 2027-02-12 23:00 UTC")
            .contains("which it has missed");
      }
    }
  }

  @Test
  @Tag("slow")
  @SuppressWarnings("try")
  void commandsReachTheStoreThroughTheRehearsalsHome() throws IOException {
    try (DemoInstallation stage =
            DemoInstallation.open(
                Configuration.builtIn(), Instant.parse("2027-02-12T09:00:00Z"), (id, text) -> {});
        WebServer web =
            new WebServer(stage.installation().engine(), WebOptions.loopback(0), (id, text) -> {});
        ServiceFile published = web.publishIn(stage.home(), stage.installation().store());
        Store joined = Store.existing(stage.home())) {
      assertThat(joined.database().storeId())
          .isEqualTo(stage.installation().engine().database().storeId());
    }
  }
}
