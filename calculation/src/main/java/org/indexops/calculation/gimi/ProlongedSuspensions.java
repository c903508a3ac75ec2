package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.InterimRule;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calendars.market.DayCalendar;

/** GIMI section 3.2.6: a member that stays suspended is deleted, with notice. */
final class ProlongedSuspensions {
  private ProlongedSuspensions() {}

  /** The deletions to announce at this close. */
  static List<EarlyEntry> announce(IndexDay root) {
    List<CorporateEvent> suspensions = root.facts().events().suspensions().on(root.day());
    if (suspensions.isEmpty()) {
      return List.of();
    }
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    Limits limits = root.limits();
    int most = limits.count(Parameter.GIMI_SUSPENSION_DAYS);
    List<EarlyEntry> deletions = new ArrayList<>();
    for (CorporateEvent suspension : suspensions) {
      SecurityId security = suspension.security();
      int lasted = days.daysBetween(suspension.close(), root.day()) + 1;
      if (lasted >= most
          && root.book().memory().slot(security).held() != Size.OUT
          && !LargeIpos.isAnnounced(root, security)) {
        deletions.add(
            new EarlyEntry(
                security,
                root.day(),
                days.shift(root.day(), limits.count(Parameter.GIMI_SUSPENSION_NOTICE_DAYS)),
                Size.OUT,
                InterimRule.PROLONGED_SUSPENSION.because(
                    "Suspended for %s business days, since %s; it leaves at its last price"
                        .formatted(lasted, suspension.date()),
                    lasted,
                    most)));
      }
    }
    return deletions;
  }
}
