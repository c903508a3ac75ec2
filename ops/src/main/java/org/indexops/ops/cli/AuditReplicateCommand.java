package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.reports.audit.AuditArchive;
import org.indexops.reports.audit.LevelReplication;
import org.indexops.reports.audit.ReplicatedResult;
import org.indexops.reports.audit.ReviewReplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops audit replicate}. */
@Command(
    name = "replicate",
    description =
        "Calculates past levels, reviews and private quarters again, from what was known then, and compares.",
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
    List<ReplicatedResult> replicas =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(sql -> replicate(scope.context(sql, families))));
    PrintWriter out = spec.commandLine().getOut();
    for (ReplicatedResult replica : replicas) {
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
        "Replicated %s: %s."
            .formatted(
                scopeOf(replicas), differences == 0 ? "all match" : differences + " differ"));
    return differences == 0 ? ExitCodes.DONE : ExitCodes.FAILED;
  }

  private List<ReplicatedResult> replicate(FamilyView context) {
    if (!context.hasCloses()) {
      List<ReplicatedResult> quarters = scope.ofPrivateIndex(context).run();
      Refusal.unless(
          !quarters.isEmpty(),
          "%s has no publication or freeze review on those days.",
          context.id());
      return quarters;
    }
    AuditArchive days = scope.of(context);
    if (days.review() != null) {
      return new ReviewReplication(context, scope.review(context).orElseThrow().id()).run();
    }
    List<ReplicatedResult> levels = new LevelReplication(context, days.from(), days.to()).run();
    Refusal.unless(
        count(levels, ReplicatedResult.Kind.LEVELS) > 0,
        "%s has no level from %s to %s.",
        context.id(),
        days.from(),
        days.to());
    return Stream.concat(
            levels.stream(), ReviewReplication.between(context, days.from(), days.to()).stream())
        .toList();
  }

  private static String scopeOf(List<ReplicatedResult> replicas) {
    long publications =
        replicas.stream()
            .filter(replica -> replica.kind() == ReplicatedResult.Kind.PUBLICATION)
            .count();
    long reviews = count(replicas, ReplicatedResult.Kind.FREEZE_EVIDENCE);
    return publications + reviews > 0
        ? "%s publications with %s figures, %s restated months and %s freeze reviews"
            .formatted(
                publications,
                count(replicas, ReplicatedResult.Kind.PUBLICATION),
                count(replicas, ReplicatedResult.Kind.RESTATEMENTS),
                reviews)
        : "%s levels as first published, %s of restated days, %s review decisions and %s holdings after reviews"
            .formatted(
                count(replicas, ReplicatedResult.Kind.LEVELS),
                count(replicas, ReplicatedResult.Kind.RESTATED_LEVELS),
                count(replicas, ReplicatedResult.Kind.SELECTION),
                count(replicas, ReplicatedResult.Kind.IMPLEMENTATION));
  }

  private static long count(List<ReplicatedResult> replicas, ReplicatedResult.Kind kind) {
    return replicas.stream()
        .filter(replica -> replica.kind() == kind)
        .mapToLong(ReplicatedResult::compared)
        .sum();
  }
}
