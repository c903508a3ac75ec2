package org.indexops.activities.notice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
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
import org.indexops.templates.Notice;
import org.indexops.templates.SegmentChangeNotice;

/**
 * Announces an early inclusion, or a change of GIMI segment, with the close that decided it:
 * Standard methodology, section 3.4.3.1.
 */
public record EarlyInclusionNotices(Announcer announcer, FamilyContext context) {
  public void issue(FamilyState state) {
    Labels labels = new Labels(context.facts(), state.date());
    List<EarlyEntry> news =
        state.memory(context.facts().family()).entries().stream()
            .filter(entry -> entry.isNewsOn(state.date()))
            .toList();
    List<EarlyInclusionNotice.Listing> listings =
        news.stream()
            .filter(entry -> !entry.changesSegment())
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
    List<SegmentChangeNotice.Move> moves =
        news.stream()
            .filter(EarlyEntry::changesSegment)
            .map(
                entry ->
                    new SegmentChangeNotice.Move(
                        labels.of(entry.security()),
                        entry.size().title(),
                        entry.effective(),
                        entry.reason().text()))
            .toList();
    LocalDate day = state.date();
    if (!listings.isEmpty()) {
      issue(new EarlyInclusionNotice(labels.family(), YearMonth.from(day), day, listings), day);
    }
    if (!moves.isEmpty()) {
      issue(new SegmentChangeNotice(labels.family(), YearMonth.from(day), day, moves), day);
    }
  }

  private void issue(Notice notice, LocalDate day) {
    StepResult issued = announcer.issue(context, notice.template() + "-" + day, day, notice);
    context
        .stores()
        .auditTrail()
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                notice.template().replace('-', '_') + ".announce",
                context.id().value(),
                day,
                requireNonNull(issued.detail())));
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
