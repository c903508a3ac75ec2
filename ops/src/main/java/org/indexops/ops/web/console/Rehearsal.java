package org.indexops.ops.web.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.indexops.db.access.Role;

/**
 * What a demonstration adds to the console. None of it works unless the store's clock has been set,
 * which makes it a rehearsal.
 *
 * @param users offered on the login page, with no password, and created when first chosen
 * @param landing where an offered user lands, which may not be known until the input is loaded
 */
public record Rehearsal(
    List<OfferedUser> users, Optional<ClockControl> clock, Supplier<String> landing) {
  public static final Rehearsal NONE = new Rehearsal(List.of(), Optional.empty(), "/");

  public Rehearsal(List<OfferedUser> users, Optional<ClockControl> clock, String firstPage) {
    this(users, clock, () -> firstPage);
  }

  public String firstPage() {
    return landing.get();
  }

  boolean isPreparing() {
    return clock.filter(ClockControl::isPreparing).isPresent();
  }

  /** {@code about} says in a few words what there is to try as this user. */
  public record OfferedUser(String name, Role role, String about) {}

  /** Behind the button "Advance to the next step". */
  public interface ClockControl {
    /** A few words on the step that is next. Asked for on every page, so it must be quick. */
    String next();

    /** Moves the clock, and says what happened once it has. It may throw {@code Refusal}. */
    String advance();

    /** While the history is still being run, nobody is let in to decide or to move the clock. */
    default boolean isPreparing() {
      return false;
    }
  }
}
