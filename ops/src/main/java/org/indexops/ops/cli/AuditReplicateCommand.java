package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.audit.AuditArchive;
import org.indexops.activities.audit.LevelReplication;
import org.indexops.activities.audit.Replica;
import org.indexops.activities.audit.ReviewReplication;
import org.indexops.activities.decision.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops audit replicate}. */
@Command(
    name = "replicate",
    description =
        "Calculates past levels and reviews again, from what was known then, and compares.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AuditReplicateCommand implements Callable<Integer> {
  private static final int DIFFERENCES_SHOWN = 10;

  @Spec private CommandSpec spec;
  @Mixin private AuditScope scope;
  @Mixin private HomeOptions home;

  @Option(
      names = "--verbose",
      description = "List what matches too, with its batch and definition.")
  private boolean verbose;

  @Override
  public Integer call() {
    List<Replica> replicas =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(sql -> replicate(scope.books(sql, families))));
    PrintWriter out = spec.commandLine().getOut();
    for (Replica replica : replicas) {
      if (verbose || !replica.matches()) {
        out.println(
            "%s: %s, %s (batch %s, definition %s)"
                .formatted(
                    replica.matches() ? "matches" : "DIFFERS",
                    replica.kind().code(),
                    replica.subject(),
                    replica.batch(),
                    replica.definition()));
      }
      replica.differences().stream()
          .limit(DIFFERENCES_SHOWN)
          .forEach(difference -> out.println("  " + difference));
    }
    long differences = replicas.stream().mapToLong(replica -> replica.differences().size()).sum();
    out.println(
        "Replicated %s levels as first published, %s of restated days, %s review decisions and %s holdings after reviews: %s."
            .formatted(
                count(replicas, Replica.Kind.LEVELS),
                count(replicas, Replica.Kind.RESTATED_LEVELS),
                count(replicas, Replica.Kind.SELECTION),
                count(replicas, Replica.Kind.IMPLEMENTATION),
                differences == 0 ? "all match" : differences + " differ"));
    return differences == 0 ? ExitCodes.DONE : ExitCodes.FAILED;
  }

  private List<Replica> replicate(FamilyBooks books) {
    Refusal.unless(
        books.hasCloses(), "%s has no daily levels or reviews to replicate.", books.id());
    AuditArchive days = scope.of(books);
    if (days.review() != null) {
      return new ReviewReplication(books, days.review()).run();
    }
    List<Replica> levels = new LevelReplication(books, days.from(), days.to()).run();
    Refusal.unless(
        count(levels, Replica.Kind.LEVELS) > 0,
        "%s has no level from %s to %s.",
        books.id(),
        days.from(),
        days.to());
    return Stream.concat(
            levels.stream(), ReviewReplication.between(books, days.from(), days.to()).stream())
        .toList();
  }

  private static long count(List<Replica> replicas, Replica.Kind kind) {
    return replicas.stream()
        .filter(replica -> replica.kind() == kind)
        .mapToLong(Replica::compared)
        .sum();
  }
}
