package org.indexops.activities.notice;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.db.audit.AuditEntry;
import org.indexops.templates.EarlyInclusionNotice;

/**
 * Announces an early inclusion with the close that decided it: Standard methodology, section
 * 3.4.3.1.
 */
public record EarlyInclusionNotices(Announcer announcer, FamilyContext context) {
  public void issue(FamilyState state) {
    Labels labels = new Labels(context.facts(), state.date());
    List<EarlyInclusionNotice.Listing> listings =
        state.memory(context.facts().family()).entries().stream()
            .filter(entry -> entry.announced().equals(state.date()))
            .map(
                entry ->
                    new EarlyInclusionNotice.Listing(
                        labels.of(entry.security()),
                        entry.size() == Size.OUT ? "Standard" : entry.size().title(),
                        entry.effective(),
                        entry.reason().text(),
                        outcome(entry),
                        holders(state, entry.security())))
            .toList();
    if (!listings.isEmpty()) {
      StepResult issued =
          announcer.issue(
              context,
              "early-inclusion-" + state.date(),
              state.date(),
              new EarlyInclusionNotice(
                  labels.family(), YearMonth.from(state.date()), state.date(), listings));
      context
          .stores()
          .auditTrail()
          .append(
              new AuditEntry(
                  AuditEntry.SYSTEM,
                  "early_inclusion.announce",
                  context.id().value(),
                  state.date(),
                  requireNonNull(issued.detail())));
    }
  }

  private static EarlyInclusionNotice.Outcome outcome(EarlyEntry entry) {
    if (LargeIpos.isWithdrawal(entry)) {
      return EarlyInclusionNotice.Outcome.WITHDRAWN;
    }
    return entry.isPending()
        ? EarlyInclusionNotice.Outcome.WILL_ENTER
        : EarlyInclusionNotice.Outcome.ENTERED;
  }

  private static List<String> holders(FamilyState state, SecurityId security) {
    return state.holdings().entrySet().stream()
        .filter(index -> index.getValue().bySecurity().containsKey(security))
        .map(index -> index.getKey().value())
        .sorted()
        .toList();
  }
}
