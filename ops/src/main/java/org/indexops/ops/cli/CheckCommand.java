package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.MarketTables;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.ReferenceStore;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.LoadWarnings;
import org.indexops.intake.Published;
import org.indexops.intake.load.Loader;
import org.indexops.ops.engine.Store;
import org.indexops.ops.settings.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code indexops check}: a load into a store that is thrown away. */
@Command(
    name = "check",
    description = "Reports a folder's faults and doubts, and stores nothing.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @ParentCommand private Commands commands;

  @Parameters(paramLabel = "DIR", description = "The input folder.")
  private Path folder;

  @Option(
      names = {"--config", "--home"},
      paramLabel = "DIR",
      description = "A folder with calendars/ to use. Its store is not opened.")
  private @Nullable Path config;

  @Option(names = "--strict", description = "Exit with 3 if there is a doubt.")
  private boolean strict;

  @Override
  public Integer call() {
    HomeOptions.requireFolder(folder, "DIR");
    TradingCalendars calendars =
        config == null
            ? TradingCalendars.builtIn()
            : Configuration.read(HomeOptions.requireFolder(config, "--config")).calendars();
    try (Store store = commands.temporaryStore()) {
      LoadWarnings warnings = new LoadWarnings(LocalDate.now(ZoneOffset.UTC), false);
      LoadSummary load =
          new Loader(store.database(), calendars, Published.NOTHING, warnings)
              .load(folder, "check", spec.commandLine().getErr()::println);
      PrintWriter out = spec.commandLine().getOut();
      load.skippedLines().forEach(out::println);
      load.warnings().forEach(doubt -> out.println("doubt: " + doubt));
      ReferenceData data =
          store.database().readConsistently(sql -> new ReferenceStore(sql).read(load.batch()));
      for (Family family : Family.of(data.indexes())) {
        laterEdition(family).ifPresent(out::println);
        frontier(family, data).ifPresent(out::println);
      }
      out.printf(
          Locale.ROOT,
          "No faults in %,d rows%s. Nothing was stored.%n",
          load.rowsRead(),
          load.isClean() ? ", and no doubts" : load.butUnread());
      return strict && !load.warnings().isEmpty() ? ExitCodes.NEEDS_A_PERSON : ExitCodes.DONE;
    }
  }

  /** MSCI's best-known indexes have no frontier market, so a desk may not expect one. */
  private static Optional<String> frontier(Family family, ReferenceData data) {
    MarketTables tables = data.policy().markets(family.edition());
    String countries =
        data.securities().ids().stream()
            .flatMap(id -> data.securities().nearest(id, family.root().baseDate()).stream())
            .map(SecurityRow::country)
            .distinct()
            .filter(
                country -> {
                  CountryRules rules = tables.country(country, family.root().baseDate());
                  return rules.status() == MarketStatus.FRONTIER
                      && rules.hasSizeSegments()
                      && rules.inclusion().signum() > 0;
                })
            .map(Country::code)
            .sorted()
            .collect(Collectors.joining(", "));
    return countries.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "note: %s covers frontier markets too: %s. To leave them out, publish a subset with status: [developed, emerging]."
                .formatted(family.id(), countries));
  }

  /** An older edition is a fair choice, so this is no doubt. */
  private static Optional<String> laterEdition(Family family) {
    IndexDefinition root = family.root();
    GimiEdition inUse = GimiEdition.inUseOn(root.baseDate());
    return root.methodology().ownKeys().contains(Difference.EDITION)
            && inUse.compareTo(family.edition()) > 0
        ? Optional.of(
            "note: %s starts on %s and follows edition %s. For the rules that MSCI has used since 2023, give each of its segments edition: %s."
                .formatted(root.id(), root.baseDate(), family.edition().code(), inUse.code()))
        : Optional.empty();
  }
}
