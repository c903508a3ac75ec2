package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calendars.market.DayCalendar;

/**
 * GIMI Appendix I: a member that goes on an alert board leaves at the month's end, and stays out
 * for a time.
 */
final class AlertBoards {
  private AlertBoards() {}

  /** The deletions to announce at this close. Clients get a day's notice at least. */
  static List<EarlyEntry> announce(IndexDay root) {
    SecurityMaster securities = root.facts().securities();
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    return securities.everRestricted().stream()
        .filter(
            security ->
                root.book().memory().slot(security).held() != Size.OUT
                    && securities
                        .knownOn(security, root.day())
                        .filter(
                            row ->
                                row.listing().screening().restriction() == Restriction.ALERT_BOARD)
                        .isPresent()
                    && !LargeIpos.isAnnounced(root, security))
        .map(
            security ->
                new EarlyEntry(
                    security,
                    root.day(),
                    days.lastOf(YearMonth.from(days.next(root.day()))),
                    Size.OUT,
                    InterimRule.ALERT_BOARD.because(
                        "It is on an alert board, so it leaves at the month's end")))
        .toList();
  }

  /** Notes the exits that this close has announced. */
  static void remember(IndexDay root) {
    for (EarlyEntry entry : root.book().memory().entries()) {
      if (entry.announced().equals(root.day())
          && entry.reason().rule().equals(InterimRule.ALERT_BOARD.code())) {
        Memory memory = root.book().memory();
        Map<SecurityId, Factors> factors = new HashMap<>(memory.factors());
        factors.put(
            entry.security(),
            memory.factors(entry.security()).withAlertBoardExit(entry.effective()));
        root.book().remember(memory.withFactors(factors));
      }
    }
  }

  /** Why one that has left its alert board cannot return in a month, if it cannot. */
  static Optional<Reason> wait(Factors factors, YearMonth now, Limits limits) {
    LocalDate exit = factors.alertBoardExit();
    int least = limits.count(Parameter.GIMI_ALERT_BOARD_MONTHS);
    long months = exit == null ? least : YearMonth.from(exit).until(now, ChronoUnit.MONTHS);
    return months >= least
        ? Optional.empty()
        : Optional.of(
            ScreenRule.RESTRICTION.because(
                "An alert board took it out on %s, under %s months before".formatted(exit, least),
                (double) months,
                least));
  }
}
