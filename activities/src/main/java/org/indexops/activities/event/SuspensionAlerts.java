package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.alert.Alert;

/** Keeps a carried price from being forgotten. */
public record SuspensionAlerts(FamilyContext context) {
  public void afterClose(FamilyState state, Prices prices) {
    LocalDate day = state.date();
    boolean live = context.horizon().isLive(context.times().close().on(day));
    int patience = context.facts().family().thresholds().days(Parameter.SUSPENSION_ALERT_DAYS);
    for (CorporateEvent suspension : context.facts().events().suspensions().on(day)) {
      SecurityId security = suspension.security();
      Quote carried = state.marks().quotes().get(security);
      if (carried == null) {
        continue;
      }
      String subject = "event/%s/%s".formatted(context.id(), suspension.id());
      DatedValues closes = prices.of(security);
      int last = closes.lastUpTo(day);
      if (last >= 0
          && !closes.day(last).isBefore(suspension.date())
          && closes.value(last) != carried.price()) {
        String text =
            "%s is suspended since %s, so its price of %s is not used. If it trades again, add a resumption event."
                .formatted(security, suspension.date(), closes.day(last));
        context.warn(
            List.of(new Warning(day, Warning.Kind.PRICED_WHILE_SUSPENDED, security.value(), text)));
        if (live) {
          context.alert(Alert.Kind.DATA, subject + " priced", text);
        }
      }
      int spells = (DayCalendar.BUSINESS_DAYS.daysBetween(suspension.date(), day) + 1) / patience;
      if (live && spells > 0) {
        context.alert(
            Alert.Kind.NEEDS_DECISION,
            "%s lasts %s".formatted(subject, spells),
            "%s has been suspended for %s business days or more, since %s. Delete it if it is unlikely to trade again soon."
                .formatted(security, spells * patience, suspension.date()));
      }
    }
  }
}
