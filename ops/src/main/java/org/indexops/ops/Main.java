package org.indexops.ops;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.StoreException;
import org.indexops.db.backup.BadBackupException;
import org.indexops.intake.BadInputException;
import org.indexops.ops.cli.Commands;
import org.indexops.ops.cli.ExitCodes;
import org.indexops.ops.engine.Store;
import org.indexops.templates.BrokenTemplateException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: it parses, dispatches and turns failures into exit codes. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter err = utf8(FileDescriptor.err, true);
    int code = ExitCodes.FAILED;
    try {
      code = execute(args, utf8(FileDescriptor.out, false), err, Store::throwAway);
    } catch (Error e) {
      e.printStackTrace(err);
    } finally {
      // After an Error, such as a full heap, the servers' threads would keep the process alive.
      System.exit(code);
    }
  }

  /**
   * Commands print through {@code spec.commandLine().getOut()} and {@code getErr()}. Those that
   * keep nothing work in one of the {@code temporaryStores}.
   */
  public static int execute(
      String[] args, PrintWriter out, PrintWriter err, Supplier<Store> temporaryStores) {
    int code =
        Commands.tree(temporaryStores)
            .setOut(out)
            .setErr(err)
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
}
