package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoredReviewTest {
  private static final String REVIEW = "index=WORLD period=2027-02";

  @Test
  void aRestoredBackupContinuesAReviewThatWasAwaitingApproval(@TempDir Path scratch)
      throws IOException {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, "2027-02-10T12:00:00Z", Market.files("2027-01-28", "2027-03-31"))) {
      fixture
          .accepts("al", "review submit", REVIEW)
          .restoredAt("2027-02-11T12:00:00Z")
          .refuses("al", "review approve", REVIEW + " version=1", "someone else")
          .accepts("bo", "review approve", REVIEW + " version=1")
          .until("2027-02-27T12:00:00Z");
      assertThat(fixture.export().lines("changes.csv", "index_id", "change", "security_id"))
          .contains("WORLD add NZN", "WORLD add JPN");
    }
  }
}
