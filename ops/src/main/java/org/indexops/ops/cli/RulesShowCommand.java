package org.indexops.ops.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.reports.summary.RuleChangeSummary;
import org.jooq.DSLContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code indexops rules show}. */
@Command(
    name = "show",
    description = "Prints the rules, members and weights that wait for approval, old and new.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RulesShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    List<String> lines =
        Session.reading(
            home, (database, families) -> database.readConsistently(RulesShowCommand::lines));
    lines.forEach(spec.commandLine().getOut()::println);
    return ExitCodes.DONE;
  }

  private static List<String> lines(DSLContext sql) {
    HeldLoadStore store = new HeldLoadStore(sql);
    List<String> lines = new ArrayList<>();
    for (HeldLoad load : store.waiting()) {
      RuleChangeSummary held = RuleChangeSummary.of(sql, load);
      lines.add(
          "Batch %s waits for an approver other than %s."
              .formatted(load.batch(), String.join(" or ", held.barred())));
      store.changes(load).forEach(change -> lines.add(RowChangeText.of(change)));
      if (held.unknownSender() != null) {
        lines.add("  " + held.unknownSender());
      }
    }
    return lines.isEmpty() ? List.of("No rows wait for approval.") : lines;
  }
}
