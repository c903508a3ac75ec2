package org.indexops.db;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values in COPY's text format. */
final class CopyText {
  private CopyText() {}

  static void append(StringBuilder out, @Nullable Object value) {
    if (value == null) {
      out.append("\\N");
    } else if (value instanceof Object[] array) {
      escape(
          out,
          Arrays.stream(array).map(CopyText::element).collect(Collectors.joining(",", "{", "}")));
    } else {
      escape(out, value.toString());
    }
  }

  private static String element(@Nullable Object value) {
    return value == null
        ? "NULL"
        : '"' + value.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static void escape(StringBuilder out, String text) {
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '\\' -> out.append("\\\\");
        case '\t' -> out.append("\\t");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        default -> out.append(next);
      }
    }
  }
}
