package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.CycleWorkflow;
import org.indexops.workflows.cycle.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which workflows a live family keeps running. */
@Tag("slow")
class FamilyCalendarTest {
  @TempDir Path scratch;

  /** On 1 April, S&P's next cut-off is five months away. */
  @ParameterizedTest
  @CsvSource({"supplied, 2027-05", "sp-global-infrastructure, 2027-09"})
  void theNextReviewIsAlwaysRunningAndIsReplacedIfTerminated(String methodology, String period) {
    Map<String, String> files = Market.files("2027-03-31", "2027-04-05");
    files.put(
        "indexes.yaml",
        "indexes:\n  - {id: WORLD, methodology: %s, base_date: 2027-03-31}\n"
            .formatted(methodology));
    if (!methodology.equals("supplied")) {
      files.remove("memberships.csv");
    }
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-04-01T12:00:00Z", files)) {
      String id = "review/WORLD/%s@%s".formatted(period, fixture.engine().taskQueue());
      Progress asleep = progress(fixture, id);
      assertThat(asleep)
          .extracting(Progress::state, Progress::step)
          .containsExactly(CycleState.SCHEDULED, StepName.CUT_OFF);

      fixture.engine().client().newUntypedWorkflowStub(id).terminate("A mistake");
      fixture.until("2027-04-02T13:00:00Z");

      assertThat(fixture.engine().client().newUntypedWorkflowStub(id).describe().getCloseTime())
          .isNull();
      assertThat(progress(fixture, id)).isEqualTo(asleep);
    }
  }

  private static Progress progress(LiveFixture fixture, String id) {
    return fixture
        .engine()
        .client()
        .newUntypedWorkflowStub(id)
        .query(CycleWorkflow.PROGRESS, Progress.class);
  }
}
