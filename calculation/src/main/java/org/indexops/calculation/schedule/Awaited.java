package org.indexops.calculation.schedule;

import java.util.List;
import org.indexops.calendars.cycle.Coded;

/**
 * Whose move it is, when a step waits.
 *
 * @param except those who had a hand in it, and so may not decide it
 */
public record Awaited(Party party, List<String> except) {
  public static final Awaited OPERATOR = new Awaited(Party.OPERATOR, List.of());
  public static final Awaited APPROVER = new Awaited(Party.APPROVER, List.of());
  public static final Awaited ANOTHER_STEP = new Awaited(Party.ANOTHER_STEP, List.of());

  /** An approver can also do whatever an operator can. */
  public enum Party implements Coded {
    OPERATOR,
    APPROVER,
    ANOTHER_STEP
  }

  public static Awaited approverOtherThan(List<String> names) {
    return new Awaited(Party.APPROVER, List.copyOf(names));
  }

  /** For an operator or anyone above. */
  public boolean isMoveOf(String name, boolean mayApprove) {
    return switch (party) {
      case OPERATOR -> true;
      case APPROVER -> mayApprove && except.stream().noneMatch(name::equalsIgnoreCase);
      case ANOTHER_STEP -> false;
    };
  }
}
