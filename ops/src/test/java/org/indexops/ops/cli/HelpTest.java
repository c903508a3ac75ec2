package org.indexops.ops.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.ops.Invocation;
import org.indexops.ops.engine.Store;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

class HelpTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** Parsing sets the values of the tree's options, and each parse starts by resetting them. */
  private static final CommandLine TREE = Commands.tree(Store::throwAway);

  static Stream<CommandLine> commands() {
    return withDescendants(TREE);
  }

  @Test
  void everyCommandHasExamplesThatParse() {
    assertThat(commands())
        .hasSizeGreaterThan(60)
        .allSatisfy(
            command -> {
              String help = command.getUsageMessage();
              assertThat(
                      help.substring(help.indexOf("\nExamples:\n"))
                          .lines()
                          .filter(line -> line.startsWith("  indexops ")))
                  .as("the examples of %s", command.getCommandSpec().qualifiedName())
                  .isNotEmpty()
                  .allSatisfy(example -> assertThat(parse(example)).contains(command));
            });
  }

  @Test
  void everyGroupSaysWhatItIsFor() {
    assertThat(TREE.getSubcommands().values())
        .map(command -> List.of(command.getCommandSpec().usageMessage().description()))
        .doesNotContain(List.of(), List.of(TREE.getCommandSpec().usageMessage().description()));
  }

  @Test
  void completionKnowsTheDecisions() {
    Invocation script = Invocation.of("completion");
    assertThat(script.exit()).isZero();
    assertThat(script.out()).contains("waive-notice", "--proposal-version", "--until");
  }

  /** A decision's arguments are text to the parser, so its type checks them too. */
  private static List<CommandLine> parse(String example) {
    ParseResult parsed =
        TREE.parseArgs(
            WORD.matcher(example)
                .results()
                .skip(1)
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toArray(String[]::new));
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine last = path.get(path.size() - 1);
    assertThat(last.getSubcommands()).as(example).isEmpty();
    if (last.getCommand() instanceof DecisionCommand decision) {
      decision.checkedArguments();
    }
    return path;
  }

  private static Stream<CommandLine> withDescendants(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpTest::withDescendants));
  }
}
