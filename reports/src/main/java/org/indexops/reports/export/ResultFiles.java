package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.notice.NoticeStore;

/** The layouts that the output folder and the audit archive share. */
public final class ResultFiles {
  public static final List<String> CONSTITUENTS =
      List.of("date", "index_id", "security_id", "shares", "fif", "weight", "capping_factor");
  public static final List<String> CHANGES =
      List.of(
          "index_id",
          "security_id",
          "change",
          "cause",
          "announced",
          "effective",
          "reason",
          "rule",
          "old_value",
          "new_value");
  public static final List<String> DECISIONS =
      List.of(
          "index_id",
          "period",
          "security_id",
          "verdict",
          "rule",
          "reason",
          "figure",
          "threshold",
          "screens",
          "rank",
          "rank_figure",
          "weighted_on",
          "uncapped_weight",
          "capped_weight",
          "weights");

  private ResultFiles() {}

  public static void constituent(CsvOut csv, LocalDate day, SnapshotStore.Constituent line) {
    Holding holding = line.holding();
    csv.row(
        day,
        line.index(),
        holding.security(),
        holding.terms().shares(),
        holding.terms().fif().value(),
        line.weight(),
        holding.cappingFactor());
  }

  public static void change(CsvOut csv, Change change) {
    Grounds grounds = change.grounds();
    csv.row(
        change.index(),
        change.security(),
        change.kind(),
        grounds.cause(),
        grounds.announced(),
        change.effective(),
        grounds.reason().text(),
        grounds.reason().rule(),
        change.before(),
        change.after());
  }

  public static void decisions(CsvOut csv, FamilyStores stores, ReviewId review) {
    Proposal proposal = stores.proposal(review);
    for (IndexId index : new TreeSet<>(proposal.decisions().keySet())) {
      decisions(
          csv,
          index,
          proposal.dates().period().toString(),
          ShownDecisions.of(stores, proposal, index));
    }
  }

  /** How an index defined by rules chose its first members, under the period {@code base}. */
  public static void firstDecisions(CsvOut csv, FamilyStores stores, IndexDefinition index) {
    ShownDecisions.first(stores, index)
        .ifPresent(shown -> decisions(csv, index.id(), "base", shown));
  }

  private static void decisions(CsvOut csv, IndexId index, String period, ShownDecisions shown) {
    for (Decision decision : shown.decisions()) {
      Reason reason = decision.reason();
      Workings workings = Objects.requireNonNullElse(decision.workings(), Workings.NONE);
      Workings.Rank rank = workings.rank();
      boolean weighted = !workings.weights().isEmpty();
      csv.row(
          index,
          period,
          decision.security(),
          decision.verdict(),
          reason.rule(),
          reason.text(),
          reason.figure(),
          reason.threshold(),
          workings.screens().isEmpty() ? null : workings.describeScreens(),
          rank == null ? null : rank.place(),
          rank == null ? null : rank.figure(),
          weighted ? shown.weightedOn() : null,
          workings.uncappedWeight().orElse(null),
          workings.cappedWeight().orElse(null),
          weighted ? workings.describeWeights() : null);
    }
  }

  /** As text and as HTML, under {@code notices/}. */
  public static void notice(OutputFolder out, NoticeStore.Issued notice) {
    String stem =
        "notices/%s-%s-%s"
            .formatted(
                notice.date(), OutputFolder.safeName(notice.family().value()), notice.name());
    out.write(stem + ".html", file -> file.write(notice.html()));
    out.write(stem + ".txt", file -> file.write(notice.text()));
  }
}
