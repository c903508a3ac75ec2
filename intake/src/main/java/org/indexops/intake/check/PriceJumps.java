package org.indexops.intake.check;

import org.indexops.calculation.market.DatedValues;
import org.indexops.intake.InputWarning;

/**
 * A price that about halves or doubles with no event is often a missing split, or pence for pounds.
 * A smaller move is reported if a close would warn of it.
 */
record PriceJumps(LargeMove large, Findings findings) {
  private static final double FACTOR = 1.9;

  void check(PriceHistory history) {
    DatedValues closes = history.closes();
    for (int i = 1; i < closes.size(); i++) {
      double before = closes.value(i - 1);
      double after = closes.value(i);
      boolean jump = isJump(before, after);
      if ((jump || large.between(before, after))
          && history.isChanged(i - 1, i)
          && !isExplained(history, i)) {
        findings.warnOfPrices(
            jump ? InputWarning.Kind.PRICE_JUMP : InputWarning.Kind.PRICE_MOVE,
            history.id(),
            "%s goes from %s to %s on %s with no event that explains it; %s"
                .formatted(
                    history.id(),
                    history.close(i - 1),
                    history.close(i),
                    closes.day(i),
                    jump
                        ? "a split may be missing, or the unit may have changed"
                        : "that is " + LargeMove.percent(before, after)));
      }
    }
  }

  private static boolean isExplained(PriceHistory history, int position) {
    boolean falls = history.closes().value(position) < history.closes().value(position - 1);
    return history
        .eventsBetween(position - 1, position)
        .anyMatch(
            event ->
                switch (event.terms().type()) {
                  // SplitDoubts holds these against their ratios.
                  case SPLIT, BONUS -> true;
                  case DELETION, ACQUISITION, BANKRUPTCY, IPO -> true;
                  case SPECIAL_DIVIDEND, RIGHTS, SPIN_OFF -> falls;
                  default -> false;
                });
  }

  static boolean isJump(double before, double after) {
    return after > before * FACTOR || before > after * FACTOR;
  }
}
