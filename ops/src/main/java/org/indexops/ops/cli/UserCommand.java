package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.function.Consumer;
import org.indexops.db.access.Role;
import org.indexops.ops.engine.Store;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.api.AccessRoutes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops user}. */
@Command(
    name = "user",
    description = "Manages who may log in: add, list, role, reset, disable, enable.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class UserCommand {
  private static final String ROLES = "viewer, operator, approver or admin.";

  @Spec private CommandSpec spec;

  @Command(name = "add", description = "Adds a user, and prints a one-time password.")
  void add(
      @Parameters(paramLabel = "NAME") String name,
      @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES)
          String role,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    Role parsed = AccessRoutes.role(role);
    try (Store store = Store.joinedOrOpened(home.homeOrDefault())) {
      out().println(users(store).add(name, parsed, actor.name()));
    }
  }

  @Command(name = "list", description = "Lists the users.")
  void list(@Mixin HomeOptions home) {
    on(home, users -> users.all().forEach(this::print));
  }

  @Command(name = "role", description = "Changes a user's role.")
  void role(
      @Parameters(paramLabel = "NAME") String name,
      @Parameters(paramLabel = "ROLE", description = ROLES) String role,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(home, users -> print(users.setRole(name, AccessRoutes.role(role), actor.name())));
  }

  @Command(
      name = "reset",
      description = "Ends a user's sessions, and prints a new one-time password.")
  void reset(
      @Parameters(paramLabel = "NAME") String name,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(home, users -> out().println(users.resetPassword(name, actor.name())));
  }

  @Command(name = "disable", description = "Shuts a user out, and revokes their tokens.")
  void disable(
      @Parameters(paramLabel = "NAME") String name,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(home, users -> print(users.setDisabled(name, true, actor.name())));
  }

  @Command(name = "enable", description = "Lets a disabled user in again.")
  void enable(
      @Parameters(paramLabel = "NAME") String name,
      @Mixin ActorOption actor,
      @Mixin HomeOptions home) {
    on(home, users -> print(users.setDisabled(name, false, actor.name())));
  }

  private void print(Users.Account user) {
    out()
        .println(
            "%-9s %s%s"
                .formatted(user.role().code(), user.name(), user.disabled() ? " (disabled)" : ""));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private static void on(HomeOptions home, Consumer<Users> work) {
    try (Store store = Store.existing(home.homeOrDefault())) {
      work.accept(users(store));
    }
  }

  private static Users users(Store store) {
    return new Users(store.database(), Clock.systemUTC());
  }
}
