package org.indexops.ops.cli;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.reports.explain.ExplainLevel;
import org.indexops.reports.explain.ExplainMembership;
import org.indexops.reports.explain.ExplainMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops explain}. */
@Command(
    name = "explain",
    description = "Says why a level moved on a day, or why a security is in or out.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INDEX", description = "The index.")
  private String index;

  @Parameters(
      index = "1",
      paramLabel = "DATE",
      description = "A day that is published. For a private index, any day of a published month.")
  private LocalDate date;

  @Option(
      names = "--security",
      paramLabel = "ID",
      description = "Explain this security's membership, and not the level.")
  private @Nullable String security;

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description = "The level's currency. Default: the index's first.")
  private @Nullable String currency;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many contributions to list, besides those with an event. Default: 10.")
  private int top = 10;

  @Option(
      names = "--segment",
      paramLabel = "NAME",
      description = "A private index's series. Default: Global.")
  private @Nullable String segment;

  @Option(
      names = "--quarter",
      paramLabel = "PERIOD",
      description = "A private index's publication, such as 2027-Q1. Default: the latest.")
  private @Nullable String quarter;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    String asked = security;
    if (top < 0 || (asked != null && (asked.isBlank() || currency != null))) {
      throw new ParameterException(
          spec.commandLine(),
          "Expected either a security's id, or a level's currency and a count from 0.");
    }
    Session.reading(
            home,
            (database, families) ->
                database.readConsistently(
                    sql -> {
                      FamilyView context = families.holding(sql, index);
                      if (!context.hasCloses()) {
                        Refusal.unless(
                            asked == null && currency == null,
                            "%s is a private index: it has no securities and one set of returns. Expected --segment or --quarter.",
                            index);
                        return MonthText.lines(
                            new ExplainMonth(context).of(date, segment, quarter));
                      }
                      Refusal.unless(
                          segment == null && quarter == null,
                          "--segment and --quarter are for a private index, which %s is not.",
                          index);
                      return asked == null
                          ? LevelText.lines(
                              new ExplainLevel(context, new IndexId(index), date).in(currency), top)
                          : MembershipText.lines(
                              new ExplainMembership(context, new SecurityId(asked), date)
                                  .in(new IndexId(index)));
                    }))
        .forEach(spec.commandLine().getOut()::println);
    return ExitCodes.DONE;
  }
}
