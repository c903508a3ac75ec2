package org.indexops.calculation.privateassets.asset;

import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the names of classes as people type them: case, spacing and punctuation are free. */
final class Wording {
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Wording() {}

  static boolean same(String one, String other) {
    return letters(one).equals(letters(other));
  }

  private static String letters(String text) {
    return MARKS.matcher(text.toLowerCase(Locale.ROOT).replace("&", "and")).replaceAll("");
  }
}
