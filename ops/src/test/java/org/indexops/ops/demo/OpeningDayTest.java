package org.indexops.ops.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.live.Market;
import org.indexops.ops.service.Service;
import org.indexops.ops.settings.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The February review is announced on the 12th, and May's on the 17th. */
@Tag("slow")
class OpeningDayTest {
  @TempDir Path folder;

  @Test
  @SuppressWarnings("try")
  void aRehearsalOpensOnAReviewThatAwaitsApproval() throws IOException {
    try (DemoInstallation stage =
        DemoInstallation.open(
            Configuration.builtIn(), Instant.parse("2027-02-11T07:00:00Z"), (id, text) -> {})) {
      Engine engine = stage.installation().engine();
      Operations operations = stage.installation().operations();
      operations.load(
          Market.write(folder, Market.files("2027-01-28", "2027-03-05")), "test", line -> {});

      assertThat(OpeningDay.of(engine, LocalDate.parse("2027-03-05"))).isEqualTo("2027-02-11");
      assertThat(OpeningDay.of(engine, LocalDate.parse("2027-02-15")))
          .as("the only review, though unfinished")
          .isEqualTo("2027-02-11");
      assertThat(OpeningDay.of(engine, LocalDate.parse("2027-05-20")))
          .as("prices end before May's is implemented")
          .isEqualTo("2027-02-11");
      assertThat(OpeningDay.of(engine, LocalDate.parse("2027-06-01"))).isEqualTo("2027-05-14");
      assertThat(OpeningDay.of(engine, LocalDate.parse("2027-02-05")))
          .as("no review")
          .isEqualTo("2026-12-22");

      try (Service service = new Service(engine, (id, text) -> {})) {
        stage.clock().settle();
        assertThat(DemoDecisions.submitWaitingReviews(operations))
            .containsExactly("review/WORLD/2027-02");
        assertThat(operations.review("WORLD", YearMonth.of(2027, 2)).state())
            .isEqualTo(ApprovalState.SUBMITTED);
      }
    }
  }
}
