package org.indexops.ops.cli;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.indexops.db.access.Credential;
import org.indexops.ops.engine.Store;
import org.indexops.ops.web.access.Tokens;
import org.indexops.ops.web.http.Caller;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops token}. */
@Command(
    name = "token",
    description = "Manages tokens for the API and the calendar feed: create, list, revoke.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class TokenCommand {
  @Spec private CommandSpec spec;

  @Command(
      name = "create",
      description = "Prints a new token that acts as a user. It cannot be shown again.")
  void create(
      @Parameters(paramLabel = "USER") String user,
      @Option(
              names = "--label",
              required = true,
              paramLabel = "TEXT",
              description = "What it is for.")
          String label,
      @Option(
              names = "--days",
              defaultValue = "" + Tokens.USUAL_DAYS,
              paramLabel = "DAYS",
              description = "How long it lasts. Default: ${DEFAULT-VALUE}.")
          int days,
      @Option(names = "--feed", description = "It opens the calendar feed alone.") boolean feed,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(
        home,
        tokens ->
            spec.commandLine()
                .getOut()
                .println(
                    tokens
                        .issue(
                            user,
                            feed ? Credential.Kind.FEED : Credential.Kind.API,
                            label,
                            days,
                            actor.name())
                        .secret()));
  }

  @Command(name = "list", description = "Lists the tokens that are good.")
  void list(@Mixin HomeOptions home) {
    on(home, tokens -> tokens.visibleTo(Caller.owner("owner")).forEach(token -> print("", token)));
  }

  @Command(name = "revoke", description = "Revokes a token.")
  void revoke(
      @Parameters(paramLabel = "ID", description = "As the list shows it.") String id,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(home, tokens -> print("Revoked ", tokens.revoke(id, Caller.owner(actor.name()))));
  }

  private void print(String prefix, Credential token) {
    spec.commandLine()
        .getOut()
        .println(
            "%s%-5s %-4s until %s  %s: %s"
                .formatted(
                    prefix,
                    token.id(),
                    token.kind().code(),
                    LocalDate.ofInstant(token.expiresAt(), ZoneOffset.UTC),
                    token.user(),
                    token.label()));
  }

  private static void on(HomeOptions home, Consumer<Tokens> work) {
    try (Store store = Store.existing(home.homeOrDefault())) {
      work.accept(new Tokens(store.database(), Clock.systemUTC()));
    }
  }
}
