package org.indexops.intake.file;

import org.apache.commons.text.similarity.LevenshteinDistance;

/** Tells a slip of the keyboard from a name that means something else. */
final class Typos {
  private Typos() {}

  static boolean nearly(String written, String known) {
    int slips = known.length() <= 3 ? 0 : known.length() <= 4 ? 1 : 2;
    return new LevenshteinDistance(slips).apply(written, known) >= 0 || written.startsWith(known);
  }
}
