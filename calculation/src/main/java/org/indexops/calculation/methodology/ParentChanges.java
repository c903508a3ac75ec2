package org.indexops.calculation.methodology;

import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.security.SecurityId;

/** A derived index holds only what its parent holds, on the parent's terms. */
public final class ParentChanges {
  private enum Rules implements Rule {
    PARENT_CHANGE
  }

  private ParentChanges() {}

  /** For a change that repeats one of the parent's. */
  public static Grounds grounds(Change change, Cause cause) {
    return new Grounds(
        cause,
        change.grounds().announced(),
        Rules.PARENT_CHANGE.because(
            "Follows %s: %s".formatted(change.index(), change.grounds().reason().text())));
  }

  /** Gives each member that the parent also holds the parent's shares and FIF. */
  public static void followTerms(IndexDay index, Grounds grounds) {
    index
        .parent()
        .members()
        .forEach(held -> index.book().revise(held.security(), held.terms(), grounds));
  }

  /**
   * Repeats the parent's deletions, share changes and FIF changes, as changes of the given cause.
   */
  public static void follow(IndexDay index, Cause cause) {
    for (Change change : index.parent().changes()) {
      SecurityId security = change.security();
      if (!index.book().holds(security)) {
        continue;
      }
      Grounds grounds = grounds(change, cause);
      if (change.kind() == Change.Kind.DELETE) {
        index.book().delete(security, grounds);
      } else {
        index
            .parent()
            .find(security)
            .ifPresent(held -> index.book().revise(security, held.terms(), grounds));
      }
    }
  }
}
