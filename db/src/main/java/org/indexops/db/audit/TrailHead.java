package org.indexops.db.audit;

import java.util.Optional;
import java.util.regex.Pattern;

/** An entry's number and hash, which vouch for every entry up to it. Each notice prints one. */
public record TrailHead(long seq, String hash) {
  private static final Pattern WRITTEN =
      Pattern.compile("(?<![0-9])([0-9]{1,18}):([0-9a-f]{64})(?![0-9a-f])");

  /** The last one in a text, since a notice has it at the foot. */
  public static Optional<TrailHead> in(String text) {
    return WRITTEN
        .matcher(text)
        .results()
        .reduce((earlier, later) -> later)
        .map(found -> new TrailHead(Long.parseLong(found.group(1)), found.group(2)));
  }

  @Override
  public String toString() {
    return seq + ":" + hash;
  }
}
