package org.indexops.ops.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.reports.audit.AuditArchive;
import org.indexops.reports.audit.PrivateReplication;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of a family's history that an audit command is about. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AuditScope {
  @Parameters(
      index = "0",
      paramLabel = "INDEX",
      description = "The index, or any other of its family.")
  private String index;

  @Option(names = "--review", paramLabel = "PERIOD", description = "One review, such as 2027-02.")
  private @Nullable YearMonth review;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day. Default: the base date.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day. Default: the latest.")
  private @Nullable LocalDate to;

  FamilyView context(DSLContext sql, Families families) {
    return families.holding(sql, index);
  }

  Optional<ReviewRecord> review(FamilyView context) {
    return Optional.ofNullable(review)
        .map(period -> ReviewRecord.selected(context, new IndexId(index), period));
  }

  PrivateReplication ofPrivateIndex(FamilyView context) {
    Refusal.unless(
        review == null,
        "%s has quarters, not reviews. Choose them by their days of publication, with --from and --to.",
        context.id());
    LocalDate first = Objects.requireNonNullElse(from, LocalDate.MIN);
    LocalDate last = Objects.requireNonNullElse(to, LocalDate.MAX);
    Refusal.unless(
        !first.isAfter(last),
        "Expected the first day, %s, on or before the last, %s.",
        first,
        last);
    return new PrivateReplication(context, first, last);
  }

  AuditArchive of(FamilyView context) {
    if (review != null) {
      Refusal.unless(from == null && to == null, "Expected either --review, or --from and --to.");
      return AuditArchive.ofReview(review(context).orElseThrow());
    }
    return AuditArchive.ofDays(context, from, to);
  }
}
