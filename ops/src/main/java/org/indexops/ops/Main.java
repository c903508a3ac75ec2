package org.indexops.ops;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Objects;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.intake.BadInputException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.StoreException;
import org.indexops.db.backup.BadBackupException;
import org.indexops.ops.cli.AuditCommand;
import org.indexops.ops.cli.BackupCommand;
import org.indexops.ops.cli.CalendarCommand;
import org.indexops.ops.cli.CheckCommand;
import org.indexops.ops.cli.ClassifyCommand;
import org.indexops.ops.cli.CorrectionShowCommand;
import org.indexops.ops.cli.DateConverter;
import org.indexops.ops.cli.DecisionCommand;
import org.indexops.ops.cli.DefinitionShowCommand;
import org.indexops.ops.cli.DemoCommand;
import org.indexops.ops.cli.ExitCodes;
import org.indexops.ops.cli.ExplainCommand;
import org.indexops.ops.cli.ExportCommand;
import org.indexops.ops.cli.LoadCommand;
import org.indexops.ops.cli.PrivateShowCommand;
import org.indexops.ops.cli.RehearseCommand;
import org.indexops.ops.cli.RestoreCommand;
import org.indexops.ops.cli.ReviewShowCommand;
import org.indexops.ops.cli.RunCommand;
import org.indexops.ops.cli.ServeCommand;
import org.indexops.ops.cli.StatusCommand;
import org.indexops.ops.cli.TokenCommand;
import org.indexops.ops.cli.UserCommand;
import org.indexops.templates.BrokenTemplateException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: it parses, dispatches and turns failures into exit codes. */
@Command(
    name = "indexops",
    description = "Runs an index provider's reviews, announcements and daily closes.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      RehearseCommand.class,
      ServeCommand.class,
      LoadCommand.class,
      CheckCommand.class,
      StatusCommand.class,
      ExportCommand.class,
      CalendarCommand.class,
      ClassifyCommand.class,
      ExplainCommand.class,
      AuditCommand.class,
      UserCommand.class,
      TokenCommand.class,
      BackupCommand.class,
      RestoreCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(args, utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true)));
  }

  /** Commands print through {@code spec.commandLine().getOut()} and {@code getErr()}. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine root = new CommandLine(new Main());
    DecisionCommand.addAll(root);
    Objects.requireNonNull(root.getSubcommands().get("review"))
        .addSubcommand(new ReviewShowCommand());
    Objects.requireNonNull(root.getSubcommands().get("private"))
        .addSubcommand(new PrivateShowCommand());
    Objects.requireNonNull(root.getSubcommands().get("correction"))
        .addSubcommand(new CorrectionShowCommand());
    Objects.requireNonNull(root.getSubcommands().get("definition"))
        .addSubcommand(new DefinitionShowCommand());
    int code =
        root.setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(LocalDate.class, new DateConverter())
            .setParameterExceptionHandler((e, given) -> misused(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
            .execute(args);
    // A PrintWriter hides a full disk, and a script must not take half a table for a whole one.
    if (out.checkError() && code == ExitCodes.DONE) {
      err.println("Standard output could not be written in full.");
      code = ExitCodes.FAILED;
    }
    err.flush();
    return code;
  }

  private static int misused(ParameterException e, PrintWriter err) {
    err.println(e.getMessage());
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCodes.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof BadInputException
        || e instanceof BadBackupException
        || e instanceof Refusal
        || e instanceof CalendarException
        || e instanceof BrokenTemplateException) {
      err.println(e.getMessage());
      return ExitCodes.BAD_INPUT;
    }
    if (e instanceof StoreException || e instanceof UncheckedIOException) {
      err.println(e.getMessage());
      return ExitCodes.FAILED;
    }
    e.printStackTrace(err);
    return ExitCodes.FAILED;
  }

  private static PrintWriter utf8(FileDescriptor stream, boolean flushEachLine) {
    return new PrintWriter(new FileOutputStream(stream), flushEachLine, StandardCharsets.UTF_8);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"indexops " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
