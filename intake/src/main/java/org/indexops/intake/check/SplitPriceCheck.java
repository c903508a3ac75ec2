package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.InputWarning;

/** Across a split or a bonus issue, an unadjusted price moves by about the inverse of its ratio. */
final class SplitPriceCheck {
  /**
   * A ratio under 1.2 is lost in a day's trading. Six for five must count, however it is rounded.
   */
  private static final double SMALLEST_RATIO = Math.log(1.2) - 1e-12;

  /** The terms of one day add up. */
  private record Issue(double sharesGained, Sourced<EventRow> row) {}

  private final Map<SecurityId, SortedMap<LocalDate, Issue>> issues = new HashMap<>();
  private final Findings findings;
  private final LargeMove large;

  SplitPriceCheck(InputSnapshot store, Findings findings) {
    this.findings = findings;
    large = LargeMove.of(store);
    for (Sourced<EventRow> row : store.rows().events()) {
      row.row()
          .confirmed()
          .filter(event -> DividendCheck.sharesGained(event) != 0)
          .ifPresent(
              event ->
                  issues
                      .computeIfAbsent(event.security(), id -> new TreeMap<>())
                      .merge(
                          event.date(),
                          new Issue(DividendCheck.sharesGained(event), row),
                          (one, other) ->
                              new Issue(one.sharesGained() + other.sharesGained(), row)));
    }
  }

  void check(PriceHistory history) {
    SortedMap<LocalDate, Issue> own = issues.get(history.id());
    if (own == null) {
      return;
    }
    // With no close between two ex-dates, one move must show both.
    SortedMap<Integer, List<Issue>> byFirstClose = new TreeMap<>();
    own.forEach(
        (exDate, issue) ->
            byFirstClose
                .computeIfAbsent(history.closes().firstFrom(exDate), first -> new ArrayList<>())
                .add(issue));
    byFirstClose.tailMap(1).forEach((after, together) -> check(history, after, together));
  }

  private void check(PriceHistory history, int after, List<Issue> together) {
    DatedValues closes = history.closes();
    double ratio = together.stream().mapToDouble(issue -> Math.log1p(issue.sharesGained())).sum();
    if (!history.isChanged(after - 1, after)) {
      return;
    }
    // -1 is the expected move, 0 is none, and 1 is the opposite.
    double move = Math.log(closes.value(after) / closes.value(after - 1)) / ratio;
    boolean shows = Math.abs(ratio) >= SMALLEST_RATIO;
    double before = closes.value(after - 1);
    double adjusted = closes.value(after) * Math.exp(ratio);
    String doubt;
    if (shows && move > 0.5) {
      doubt = "the ratio looks inverted";
    } else if (shows && move > -0.5) {
      doubt = "its prices look already adjusted, or the date is wrong";
    } else if ((PriceJumps.isJump(before, adjusted) || large.between(before, adjusted))
        && history
            .eventsBetween(after - 1, after)
            .allMatch(event -> DividendCheck.sharesGained(event) != 0)) {
      doubt = "the ratio does not account for the move";
    } else {
      return;
    }
    Sourced<EventRow> row = together.get(together.size() - 1).row();
    String message =
        "%s closed at %s before and %s after, on %s, so %s"
            .formatted(
                history.id(),
                history.close(after - 1),
                history.close(after),
                closes.day(after),
                doubt);
    findings.warn(
        InputWarning.Kind.SPLIT_AGAINST_PRICES,
        history.id(),
        ratio + message,
        findings.finding(row, "new_shares", row.row().newShares(), message));
  }
}
