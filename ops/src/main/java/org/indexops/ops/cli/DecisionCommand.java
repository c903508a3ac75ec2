package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.indexops.activities.decision.Argument;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.activities.registry.PublicReasons;
import org.indexops.ops.engine.Operations;
import org.indexops.workflows.decision.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * One decision's command, made from its {@link DecisionType}: {@code indexops review approve WORLD
 * 2027-02 --proposal-version 1 --reason TEXT}.
 */
@Command(sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DecisionCommand implements Callable<Integer> {
  /** These say what a decision is about, and come first without a flag. */
  private static final Set<String> POSITIONAL =
      Set.of("index", "period", "number", "country", "date");

  private static final String PREVIEW = "--preview";

  private final DecisionType<?> verb;
  private final Map<String, CommandLine.Model.ArgSpec> given = new HashMap<>();

  @Spec private CommandSpec spec;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "TEXT",
      order = 90,
      description = "Why, for the audit trail.")
  private String reason;

  @Option(
      names = "--id",
      paramLabel = "ID",
      order = 91,
      description = "Makes it safe to send this decision again.")
  private String id = UUID.randomUUID().toString();

  @Mixin private ActorOption actor;
  @Mixin private HomeOptions home;

  private DecisionCommand(DecisionType<?> verb) {
    this.verb = verb;
  }

  /** Adds every decision, under a group for its first word. */
  public static void addAll(CommandLine root) {
    for (DecisionType<?> verb : DecisionTypes.all()) {
      String[] words = verb.name().split(" ", 2);
      if (!root.getSubcommands().containsKey(words[0])) {
        root.addSubcommand(words[0], CommandSpec.create());
      }
      requireNonNull(root.getSubcommands().get(words[0]))
          .addSubcommand(words[1], new DecisionCommand(verb).commandLine());
    }
  }

  @Override
  public Integer call() {
    // Fails fast, before any server starts.
    Map<String, String> arguments = checkedArguments();
    Operations.Order order = new Operations.Order(id, verb.name(), arguments, actor.name(), reason);
    if (spec.commandLine().getParseResult().hasMatchedOption(PREVIEW)) {
      List<String> notices = Session.on(home, operations -> operations.preview(order));
      spec.commandLine()
          .getOut()
          .printf(
              "Nothing is decided. This is public text. %s%n%n  %s%n",
              PublicReasons.where(verb).orElseThrow(), reason.strip());
      notices.forEach(
          notice ->
              spec.commandLine()
                  .getOut()
                  .printf("%nClients would be sent this at once:%n%n%s%n", notice));
      return ExitCodes.DONE;
    }
    Outcome outcome = Session.on(home, operations -> operations.decide(order));
    (outcome.accepted() ? spec.commandLine().getOut() : spec.commandLine().getErr())
        .println(outcome.accepted() ? outcome.message() : "Refused. " + outcome.message());
    return outcome.accepted() ? ExitCodes.DONE : ExitCodes.BAD_INPUT;
  }

  Map<String, String> checkedArguments() {
    Map<String, String> arguments = new HashMap<>();
    given.forEach(
        (name, argument) ->
            Optional.ofNullable(argument.<Object>getValue())
                .ifPresent(value -> arguments.put(name, value.toString())));
    verb.parse(arguments);
    return arguments;
  }

  private CommandLine commandLine() {
    CommandLine line = new CommandLine(this);
    CommandSpec command = line.getCommandSpec();
    command.usageMessage().description(verb.description());
    PublicReasons.where(verb)
        .ifPresent(
            where -> {
              OptionSpec why = command.findOption("--reason");
              command.remove(why).add(why.toBuilder().description("Public text. " + where).build());
              command.add(
                  OptionSpec.builder(PREVIEW)
                      .type(boolean.class)
                      .description(
                          "Prints the public text and any notice that would go at once, and decides nothing.")
                      .build());
            });
    for (Argument argument : verb.arguments()) {
      String label = argument.name().toUpperCase(Locale.ROOT);
      String description =
          (argument.description()
                  + (argument.choices().isEmpty()
                      ? ""
                      : " One of: " + String.join(", ", argument.choices()) + "."))
              .replace("%", "%%");
      CommandLine.Model.ArgSpec added =
          POSITIONAL.contains(argument.name()) && argument.required()
              ? PositionalParamSpec.builder()
                  .index(String.valueOf(command.positionalParameters().size()))
                  .required(true)
                  .arity("1")
                  .paramLabel(label)
                  .description(description)
                  .type(String.class)
                  .build()
              : OptionSpec.builder(optionName(argument))
                  .required(argument.required())
                  .paramLabel(label)
                  .description(description)
                  .type(argument.isFlag() ? boolean.class : String.class)
                  .build();
      command.add(added);
      given.put(argument.name(), added);
    }
    return line;
  }

  private static String optionName(Argument argument) {
    // Every command has --version, for the program's own.
    return argument.name().equals("version")
        ? "--proposal-version"
        : "--" + argument.name().replace('_', '-');
  }
}
