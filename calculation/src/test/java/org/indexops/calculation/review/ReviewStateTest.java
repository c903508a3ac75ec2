package org.indexops.calculation.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.StepName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewStateTest {
  @ParameterizedTest
  @CsvSource({
    // the steps done, the approval, whether a market waits, the state, and what clients see
    "'',                         DRAFT,     false, scheduled,          scheduled",
    "CUT_OFF,                    DRAFT,     false, draft,              scheduled",
    "CUT_OFF,                    SUBMITTED, false, submitted,          scheduled",
    "CUT_OFF,                    APPROVED,  false, approved,           scheduled",
    "CUT_OFF,                    REJECTED,  false, rejected,           scheduled",
    "CUT_OFF ANNOUNCE,           APPROVED,  false, announced,          announced",
    "CUT_OFF APPROVE ANNOUNCE,   DRAFT,     false, announced,          announced",
    "CUT_OFF ANNOUNCE IMPLEMENT, APPROVED,  true,  partly_implemented, partly_implemented",
    "CUT_OFF ANNOUNCE IMPLEMENT, APPROVED,  false, implemented,        implemented"
  })
  void followsTheStepsAndTheApproval(
      String steps, ApprovalState approval, boolean marketsWait, String inside, String outside) {
    Set<StepName> done =
        Stream.of(steps.split(" ", -1))
            .filter(name -> !name.isEmpty())
            .map(StepName::valueOf)
            .collect(Collectors.toSet());

    ReviewState state = ReviewState.of(done, () -> approval, marketsWait);

    assertThat(state.code()).isEqualTo(inside);
    assertThat(state.forClients().code()).isEqualTo(outside);
  }
}
