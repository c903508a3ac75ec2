package org.indexops.workflows.decision;

import org.jspecify.annotations.Nullable;

/**
 * One decision, on its way.
 *
 * @param id chosen by the sender; sending it again changes nothing
 * @param verb such as {@code review approve}
 * @param family its root; empty for a decision that concerns the whole store
 * @param arguments the verb's own record, as JSON
 */
public record Instruction(
    String id,
    String verb,
    @Nullable String family,
    String actor,
    String reason,
    String arguments) {
  private static final int LONGEST_REASON = 2000;
  private static final int LONGEST_NAME = 200;

  /**
   * What can be checked without the store. A refusal here leaves no trace in a workflow's history.
   */
  public void validate() {
    requireLine(id, "an id", LONGEST_NAME);
    requireLine(actor, "the name of who makes it", LONGEST_NAME);
    requireLine(reason, "a reason", LONGEST_REASON);
  }

  private static void requireLine(String text, String what, int longest) {
    if (text.isBlank()
        || text.length() > longest
        || text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "A decision needs " + what + ", on one line of at most " + longest + " characters.");
    }
  }
}
