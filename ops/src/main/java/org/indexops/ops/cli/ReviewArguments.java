package org.indexops.ops.cli;

import java.time.YearMonth;
import org.indexops.activities.family.Families;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.jooq.DSLContext;
import picocli.CommandLine.Parameters;

/** The first two arguments of a command that reads one review. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReviewArguments {
  @Parameters(
      index = "0",
      paramLabel = "INDEX",
      description = "The index, or any other on the same schedule.")
  String index;

  @Parameters(
      index = "1",
      paramLabel = "PERIOD",
      description = "The review's month, such as 2027-02.")
  YearMonth period;

  /** Refuses a review that has no proposal yet. */
  ReviewRecord selected(Families families, DSLContext sql) {
    return ReviewRecord.selected(families.holding(sql, index), new IndexId(index), period);
  }
}
