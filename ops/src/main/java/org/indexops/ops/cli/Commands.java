package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.indexops.ops.engine.Store;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The tree of commands: those written by hand, and one for each kind of decision. */
@Command(
    name = "indexops",
    description = "Runs an index provider's reviews, announcements and daily closes.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.Version.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      BacktestCommand.class,
      RehearseCommand.class,
      ServeCommand.class,
      LoadCommand.class,
      CheckCommand.class,
      SchemaCommand.class,
      StatusCommand.class,
      ExportCommand.class,
      CalendarCommand.class,
      ClassifyCommand.class,
      ExplainCommand.class,
      ReconcileCommand.class,
      AuditCommand.class,
      UserCommand.class,
      TokenCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      CompletionCommand.class
    })
public final class Commands {
  /** The first words of the decisions. */
  private static final Map<String, String> GROUPS =
      Map.ofEntries(
          Map.entry("close", "Deals with a daily close that has stopped"),
          Map.entry("review", "Takes a review's proposal to its approval"),
          Map.entry("market", "Reviews a market's classification"),
          Map.entry("event", "Keeps a corporate event up to date"),
          Map.entry("closure", "Deals with a closed market"),
          Map.entry("correction", "Settles an error in published days"),
          Map.entry("definition", "Changes the definition of a live index"),
          Map.entry("rules", "Decides on rules, members and weights loaded for a live index"),
          Map.entry("private", "Takes a private index's quarter to its approval"),
          Map.entry("freeze", "Reviews whether to freeze a private index's history"),
          Map.entry("parallel", "Runs an index beside another calculator's"),
          Map.entry("step", "Deals with a step that has failed"),
          Map.entry("warning", "Deals with what loads and calculations have doubted"));

  private final Supplier<Store> temporaryStores;

  private Commands(Supplier<Store> temporaryStores) {
    this.temporaryStores = temporaryStores;
  }

  public static CommandLine tree(Supplier<Store> temporaryStores) {
    CommandLine root = new CommandLine(new Commands(temporaryStores));
    DecisionCommand.addAll(root);
    group(root, "review")
        .addSubcommand(new ReviewPreviewCommand())
        .addSubcommand(new ReviewShowCommand())
        .addSubcommand(new ReviewDiffCommand())
        .addSubcommand(new ReviewPackCommand());
    group(root, "private")
        .addSubcommand(new PrivateShowCommand())
        .addSubcommand(new PrivatePackCommand());
    group(root, "correction").addSubcommand(new CorrectionShowCommand());
    group(root, "definition").addSubcommand(new DefinitionShowCommand());
    group(root, "rules").addSubcommand(new RulesShowCommand());
    group(root, "warning").addSubcommand(new WarningListCommand());
    GROUPS.forEach(
        (name, purpose) -> {
          CommandLine group = group(root, name);
          group
              .getCommandSpec()
              .usageMessage()
              .description(
                  purpose + ": " + String.join(", ", group.getSubcommands().keySet()) + ".");
        });
    Examples.addTo(root);
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(LocalDate.class, new DateConverter());
  }

  /** An empty store for a command that keeps nothing, whatever database the environment names. */
  Store temporaryStore() {
    return temporaryStores.get();
  }

  private static CommandLine group(CommandLine root, String name) {
    return requireNonNull(root.getSubcommands().get(name));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {"indexops " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
