package org.indexops.reports.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.Database;
import org.indexops.db.Failures;
import org.indexops.db.FolderTree;
import org.indexops.db.audit.SealedArchive;
import org.indexops.db.audit.TrailHead;
import org.indexops.reports.export.CorrectionExport;
import org.jspecify.annotations.Nullable;

/**
 * The records of one family for some days, as one zip file.
 *
 * @param review null unless those are the days of one review
 */
public record AuditArchive(
    String family, LocalDate from, LocalDate to, @Nullable YearMonth review) {
  /** From the cut-off to the implementation of the last part. */
  public static AuditArchive ofReview(ReviewRecord review) {
    FamilyView context = review.context();
    ReviewDates dates = review.dates();
    return new AuditArchive(
        context.id().value(),
        dates.cutOff(),
        new ReviewReplication(context, review.id())
            .implementations()
            .map(Step::date)
            .max(Comparator.naturalOrder())
            .orElse(dates.implement()),
        review.period());
  }

  /** By default from the base date, and up to the latest day. */
  public static AuditArchive ofDays(
      FamilyView context, @Nullable LocalDate from, @Nullable LocalDate to) {
    LocalDate first = Objects.requireNonNullElse(from, context.facts().family().root().baseDate());
    LocalDate last =
        Objects.requireNonNullElse(
            to,
            Collections.max(
                List.of(
                    context.lastClosed(),
                    LocalDate.ofInstant(context.horizon().now(), ZoneOffset.UTC))));
    Refusal.unless(
        !first.isAfter(last),
        "Expected the first day, %s, on or before the last, %s.",
        first,
        last);
    return new AuditArchive(context.id().value(), first, last, null);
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
      throw new UncheckedIOException("Cannot write %s: %s".formatted(zip, Failures.describe(e)), e);
    }
  }

  private Path fill(FamilyView context, OutputFolder out) {
    new GroundsRecords(context, this, out).write();
    new ResultRecords(context, this, out).write();
    new NoticeRecords(context.stores(), this, out).write();
    new CorrectionExport(context.sql(), List.of(context), out).write();
    return out.path();
  }

  boolean covers(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }
}
