package org.indexops.intake.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of a column's cells, by their bytes. It first tries the one that came next last time.
 */
final class ByteCache<T> {
  private static final int MOST = 100_000;

  private static final class Known<T> {
    private final byte[] text;
    private final @Nullable T value;
    private Known<T> next = this;

    Known(byte[] text, @Nullable T value) {
      this.text = text;
      this.value = value;
    }
  }

  private final Function<String, ? extends @Nullable T> parser;
  private final Map<String, Known<T>> known = new HashMap<>();
  private Known<T> last = new Known<>(new byte[0], null);

  ByteCache(Function<String, ? extends @Nullable T> parser) {
    this.parser = parser;
  }

  /** Null for a cell that the parser refuses, and once there are too many different ones. */
  @Nullable T find(byte[] bytes, int from, int to) {
    byte[] expected = last.next.text;
    if (!Arrays.equals(expected, 0, expected.length, bytes, from, to)) {
      if (known.size() == MOST) {
        return null;
      }
      last.next =
          known.computeIfAbsent(
              new String(bytes, from, to - from, StandardCharsets.ISO_8859_1),
              text -> new Known<>(Arrays.copyOfRange(bytes, from, to), parse(text)));
    }
    last = last.next;
    return last.value;
  }

  private @Nullable T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
