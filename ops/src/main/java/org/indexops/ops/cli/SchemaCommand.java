package org.indexops.ops.cli;

import org.indexops.intake.yaml.IndexesSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code indexops schema}. */
@Command(
    name = "schema",
    description =
        "Prints the JSON Schema of indexes.yaml, with which editors complete and check it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SchemaCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(IndexesSchema.text());
    spec.commandLine().getOut().flush();
  }
}
