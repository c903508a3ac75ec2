package org.indexops.intake.cell;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of a table's columns in one file: where its text comes from, and how that is spelt. */
public interface Column {
  /** Trimmed, and empty if there is no value. */
  String text(Line line);

  /** The text as a clean file would spell it. An ambiguous one is an IllegalArgumentException. */
  String clean(Line line, String text, Notation notation, Consumer<String> warning);

  /** What the same text was read as before, if the column has kept that. */
  default <T> @Nullable T known(String text, CellType<T> type) {
    return null;
  }

  default <T> void learn(String text, CellType<T> type, T value) {}

  /** The same clean text in every row. */
  record Fixed(String value) implements Column {
    @Override
    public String text(Line line) {
      return value;
    }

    @Override
    public String clean(Line line, String text, Notation notation, Consumer<String> warning) {
      return text;
    }
  }
}
