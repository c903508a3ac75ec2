package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Ends each command's help with its lines of {@code examples.txt}. */
final class Examples {
  private static final List<String> FIRST_STEPS = List.of("demo", "run", "calendar");

  private Examples() {}

  static void addTo(CommandLine root) {
    Map<String, CommandLine.IHelpSectionRenderer> sections =
        new HashMap<>(root.getHelpSectionMap());
    // An ordinary footer is wrapped, and could then not be pasted.
    sections.put(
        UsageMessageSpec.SECTION_KEY_FOOTER, help -> footer(help.commandSpec().commandLine()));
    root.setHelpSectionMap(sections);
  }

  private static String footer(CommandLine command) {
    boolean isRoot = command.getParent() == null;
    Stream<String> examples =
        isRoot
            ? FIRST_STEPS.stream().flatMap(name -> of("indexops " + name).limit(1))
            : of(command.getCommandSpec().qualifiedName());
    return examples
        .map(line -> "  " + line + "\n")
        .collect(
            Collectors.joining(
                "",
                "\nExamples:\n",
                isRoot
                    ? "\n'indexops COMMAND --help' has each command's options and examples.\n"
                    : ""));
  }

  private static Stream<String> of(String command) {
    try (InputStream in = requireNonNull(Examples.class.getResourceAsStream("examples.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> (line + " ").startsWith(command + " "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
