package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.TrailFile;
import org.indexops.db.audit.TrailHead;
import org.indexops.db.audit.Verification;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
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
    description =
        "Checks the hash chain of a home's audit trail, an exported audit.jsonl or an archive.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AuditVerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "An archive, an exported audit.jsonl, or an output folder or zip file that holds one.")
  private @Nullable Path file;

  @Option(names = "--home", paramLabel = "HOME", description = "The folder that keeps the store.")
  private @Nullable Path home;

  @Option(
      names = "--head",
      paramLabel = "N:HASH",
      description = "A head from a notice or an export, which the trail must still contain.")
  private List<String> heads = new ArrayList<>();

  @Option(
      names = "--notice",
      paramLabel = "NOTICE",
      description = "A saved notice, to take such a head from.")
  private List<Path> notices = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    TrailFile.Checked checked = verify();
    Verification result = checked.verification();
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
                .formatted(result.entries(), new TrailHead(result.entries(), result.headHash())));
    if (!checked.sealed()) {
      spec.commandLine()
          .getOut()
          .println(
              "Only the trail was checked, and not the files beside it. An archive from 'audit export' seals every file.");
    }
    return ExitCodes.DONE;
  }

  private List<TrailHead> quoted() throws IOException {
    List<TrailHead> quoted = new ArrayList<>();
    for (String head : heads) {
      quoted.add(headIn(head, "--head"));
    }
    for (Path notice : notices) {
      quoted.add(
          headIn(
              Files.isRegularFile(notice)
                  ? Files.readString(notice, StandardCharsets.ISO_8859_1)
                  : "",
              notice.toString()));
    }
    return quoted;
  }

  private static TrailHead headIn(String text, String source) {
    return TrailHead.in(text)
        .filter(head -> head.seq() > 0)
        .orElseThrow(
            () ->
                new BadInputException(
                    Fault.inFile(
                        source,
                        "expected an entry's number, a colon and its hash, as at the foot of a notice")));
  }

  private TrailFile.Checked verify() throws IOException {
    List<TrailHead> quoted = quoted();
    if (home != null && file == null) {
      try (Store store = Store.existing(home)) {
        return new TrailFile.Checked(
            new AuditTrail(store.database().reader()).verify(quoted), true);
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
    TrailFile.Finding finding = TrailFile.check(trail, quoted);
    if (finding instanceof TrailFile.WrongFile wrong) {
      throw new BadInputException(
          Fault.inFile(
              trail.toString(),
              "this is the wrong file: it is %s. Expected audit.jsonl, which the Audit page offers under Verification, an export, or an evidence archive"
                  .formatted(wrong.what())));
    }
    return (TrailFile.Checked) finding;
  }
}
