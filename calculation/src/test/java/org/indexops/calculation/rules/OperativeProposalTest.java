package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.junit.jupiter.api.Test;

class OperativeProposalTest {
  private static final IndexId TOP = new IndexId("TOP");

  /** One that failed a screen must stay, or the implementation would take it for a late entrant. */
  @Test
  void leavesOutOnlyTheCandidatesThatWereOutranked() {
    LocalDate day = LocalDate.of(2027, 3, 5);
    List<Decision> decisions =
        List.of(
            decided("CHOSEN", Decision.Verdict.ADD, RulebookRule.RANK),
            decided("DROPPED", Decision.Verdict.DELETE, RulebookRule.RANK),
            decided("OUTRANKED", Decision.Verdict.EXCLUDE, RulebookRule.RANK),
            decided("SCREENED", Decision.Verdict.EXCLUDE, RulebookRule.SCREEN));
    Proposal proposal =
        new Proposal(
            new ReviewDates(YearMonth.from(day), day, day.plusDays(7), day.plusDays(14)),
            Map.of(TOP, decisions),
            Memory.NONE);

    assertThat(proposal.operative().of(TOP))
        .map(decision -> decision.security().value())
        .containsExactly("CHOSEN", "DROPPED", "SCREENED");
  }

  private static Decision decided(String security, Decision.Verdict verdict, RulebookRule rule) {
    return new Decision(
        new SecurityId(security), verdict, null, rule.because("A reason"), Workings.NONE);
  }
}
