package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.review.ReviewHistory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops review diff}. */
@Command(name = "diff", description = "Prints what differs between two versions of a proposal.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReviewDiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ReviewArguments review;

  @Parameters(index = "2", paramLabel = "FROM", description = "A version.")
  private int from;

  @Parameters(index = "3", paramLabel = "TO", description = "The version to compare it with.")
  private int to;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    List<ReviewHistory.Difference> differences =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(
                    sql -> new ReviewHistory(review.selected(families, sql)).between(from, to)));
    PrintWriter out = spec.commandLine().getOut();
    if (differences.isEmpty()) {
      out.println("They change the indexes in the same way, on the same dates.");
    }
    differences.forEach(difference -> out.println(ReviewShowCommand.difference(difference)));
    return ExitCodes.DONE;
  }
}
