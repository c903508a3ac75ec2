package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.indexops.activities.intake.BadInputException;
import org.indexops.activities.intake.Fault;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.Verification;
import org.indexops.ops.engine.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops audit verify}. */
@Command(
    name = "verify",
    description = "Checks the hash chain of a home's audit trail, or of an exported audit.jsonl.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AuditVerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An exported audit.jsonl, or the output folder that holds it.")
  private @Nullable Path file;

  @Option(names = "--home", paramLabel = "HOME", description = "The folder that keeps the store.")
  private @Nullable Path home;

  @Override
  public Integer call() throws IOException {
    Verification result = verify();
    if (!result.intact()) {
      spec.commandLine()
          .getErr()
          .println("The audit trail is broken. " + result.broken().orElseThrow());
      return ExitCodes.FAILED;
    }
    spec.commandLine()
        .getOut()
        .println(
            "The audit trail is intact: %s entries, head %s"
                .formatted(result.entries(), result.headHash()));
    return ExitCodes.DONE;
  }

  private Verification verify() throws IOException {
    if (home != null && file == null) {
      try (Store store = Store.existing(home)) {
        return new AuditTrail(store.database().reader()).verify();
      }
    }
    if (file == null || home != null) {
      throw new ParameterException(spec.commandLine(), "Expected either FILE or --home.");
    }
    Path trail = Files.isDirectory(file) ? file.resolve("audit.jsonl") : file;
    if (!Files.isReadable(trail) || Files.size(trail) == 0) {
      throw new BadInputException(
          Fault.inFile(trail.toString(), "expected an exported audit trail"));
    }
    return Verification.ofFile(trail);
  }
}
