package org.indexops.activities.review;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.decision.Refusal;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.review.AmendmentStore;
import org.jspecify.annotations.Nullable;

/** What an approver signs: one version's changes, and who has done what so far. */
public record ReviewSheet(
    String review,
    int version,
    FourEyes.State state,
    @Nullable String waitingFor,
    LocalDate cutOff,
    LocalDate announce,
    LocalDate implement,
    boolean announced,
    List<Line> lines,
    List<ApprovalStore.Signature> signatures) {

  /** An addition, a deletion, or any decision that an operator amended. */
  public record Line(
      String index,
      String security,
      String name,
      Decision.Verdict verdict,
      @Nullable BigDecimal fif,
      String reason) {}

  public static ReviewSheet of(FamilyBooks books, YearMonth period) {
    ReviewFile review = new ReviewFile(books, period);
    Refusal.unless(review.version() > 0, "%s has no proposal for %s.", books.id(), period);
    List<Amendment> amendments = new AmendmentStore(books.sql()).of(books.id(), period);
    List<Line> lines = new ArrayList<>();
    new TreeMap<>(books.proposal(period).decisions())
        .forEach(
            (index, decisions) -> {
              for (Decision decision : decisions) {
                boolean amended =
                    amendments.stream()
                        .anyMatch(
                            amendment ->
                                amendment.index().equals(index)
                                    && amendment.security().equals(decision.security()));
                if (amended
                    || decision.verdict() == Decision.Verdict.ADD
                    || decision.verdict() == Decision.Verdict.DELETE) {
                  lines.add(
                      new Line(
                          index.value(),
                          decision.security().value(),
                          books
                              .facts()
                              .describe(decision.security(), review.dates().cutOff())
                              .name(),
                          decision.verdict(),
                          decision.terms() == null ? null : decision.terms().terms().fif().value(),
                          decision.reason().text()));
                }
              }
            });
    boolean announced = review.announced().isPresent();
    ReviewDates dates = review.dates();
    FourEyes approval = review.approval();
    return new ReviewSheet(
        review.label(),
        review.version(),
        announced ? FourEyes.State.APPROVED : approval.state(),
        announced ? null : review.obstacle().orElse(null),
        dates.cutOff(),
        review.announced().orElse(dates.announce()),
        dates.implement(),
        announced,
        lines,
        approval.signatures());
  }
}
