package org.indexops.intake.load;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.db.input.LoadedFile;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;

/**
 * Rows of a load that say what an earlier row said, before something replaced it.
 *
 * @param line and {@code key} are the first row's
 */
record RepeatedRow(String file, int line, String key, long rows, LoadedFile replacedBy) {
  private static final int NAMED = 5;

  /** What a load does with them. */
  enum Outcome {
    /** Their own file replaced them, and has changed back. */
    STORED("goes back, in %s, to what an earlier version of it said: %s"),
    /** Another file of the same folder replaced them, and nothing has changed since. */
    SETTLED(""),
    RESTORED("puts back %s that a later file had replaced: %s"),
    KEPT_FIX(
        "%s passed over, since a later file replaced what this one still says: %s. To undo that, load a new file that holds only such rows"),
    /** The original came again, by a route that repeats itself. */
    KEPT_UNLESS_NAMED(
        "%s passed over, since a later file replaced what this one still says: %s. To undo that, upload this file or name it to indexops load"),
    KEPT_DECISION(
        "%s passed over, since a later decision replaced what this file still says: %s. Only a changed row or another decision undoes that");

    private final String message;

    Outcome(String message) {
      this.message = message;
    }

    boolean stores() {
      return this == STORED || this == RESTORED;
    }

    /** One warning for each file. It quotes keys and no figure, which may be confidential. */
    void report(List<RepeatedRow> repeats, Faults faults) {
      if (message.isEmpty()) {
        return;
      }
      repeats.stream()
          .collect(Collectors.groupingBy(RepeatedRow::file, TreeMap::new, Collectors.toList()))
          .forEach(
              (file, own) -> {
                long rows = own.stream().mapToLong(RepeatedRow::rows).sum();
                String named =
                    own.stream()
                        .limit(NAMED)
                        .map(RepeatedRow::describe)
                        .collect(Collectors.joining("; "));
                String text =
                    message.formatted(
                        rows == 1 ? "1 row" : rows + " rows",
                        own.size() > NAMED ? named + "; and others" : named);
                faults.warn(
                    InputWarning.Kind.INPUT,
                    new Fault(file, own.get(0).line(), null, null, text),
                    stores() ? null : text);
              });
    }
  }

  private String describe() {
    return "%s%s (%s)"
        .formatted(key, rows == 1 ? "" : " and " + (rows - 1) + " more", replacedBy.label());
  }
}
