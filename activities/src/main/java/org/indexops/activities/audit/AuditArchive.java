package org.indexops.activities.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.indexops.activities.agenda.Families;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.correction.CorrectionExport;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.export.OutputFolder;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.Database;
import org.indexops.db.FolderTree;
import org.indexops.db.audit.SealedArchive;
import org.indexops.db.audit.TrailHead;
import org.indexops.db.review.ProposalStore;
import org.jspecify.annotations.Nullable;

/**
 * The records of one family for some days, as one zip file.
 *
 * @param review null unless those are the days of one review
 */
public record AuditArchive(
    String family, LocalDate from, LocalDate to, @Nullable YearMonth review) {
  /** From the cut-off to the implementation of the last part. */
  public static AuditArchive ofReview(FamilyBooks books, YearMonth period) {
    Refusal.unless(
        new ProposalStore(books.sql()).version(books.id(), period) > 0,
        "%s has no proposal for %s.",
        books.id(),
        period);
    ReviewDates dates = books.reviewDates(period);
    return new AuditArchive(
        books.id().value(),
        dates.cutOff(),
        new ReviewReplication(books, period)
            .implementations()
            .map(Step::date)
            .max(Comparator.naturalOrder())
            .orElse(dates.implement()),
        period);
  }

  /** Returns the audit entry that seals it. */
  public TrailHead write(Database database, Families families, Path zip, String actor) {
    try {
      Path folder = Files.createTempDirectory("indexops-archive");
      try {
        OutputFolder out = new OutputFolder(folder);
        return SealedArchive.write(
            database,
            database.readConsistently(sql -> fill(families.holding(sql, family), out)),
            zip,
            actor,
            family,
            this);
      } finally {
        FolderTree.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write %s: %s".formatted(zip, e), e);
    }
  }

  private Path fill(FamilyBooks books, OutputFolder out) {
    new GroundsRecords(books, this, out).write();
    new ResultRecords(books, this, out).write();
    new NoticeRecords(books, this, out).write();
    new CorrectionExport(books.sql(), List.of(books), out).write();
    return out.path();
  }

  boolean covers(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }
}
