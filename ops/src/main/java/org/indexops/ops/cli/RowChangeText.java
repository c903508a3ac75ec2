package org.indexops.ops.cli;

import java.util.Objects;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.input.RowChange;

/** A changed input as one line of a command's output. */
final class RowChangeText {
  private RowChangeText() {}

  static String of(RowChange change) {
    return "  %s %s%s, %s: %s to %s (%s)"
        .formatted(
            change.table(),
            change.id(),
            change.date() == null ? "" : " " + change.date(),
            change.field(),
            Objects.toString(change.was(), "none"),
            Objects.toString(change.now(), "none"),
            new InputLine(change.batch(), change.file(), change.line()));
  }
}
