package org.indexops.db.input;

import java.util.List;

/** An input row and where it came from. The line is 0 if it is not known. */
public record Sourced<T>(long batch, String file, int line, T row) {
  public static <T> List<T> rows(List<Sourced<T>> sourced) {
    return sourced.stream().map(Sourced::row).toList();
  }
}
