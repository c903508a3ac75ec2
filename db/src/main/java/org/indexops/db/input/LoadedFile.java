package org.indexops.db.input;

import java.util.List;

/**
 * A file of an earlier batch, or the row that a decision made.
 *
 * @param source the batch's
 * @param place the folder that held it, {@link #INBOX} or {@link #UPLOAD}
 */
public record LoadedFile(long batch, String source, String place, BatchFile file) {
  public static final String INBOX = "inbox";
  public static final String UPLOAD = "upload";

  private static final List<String> DECISIONS = List.of("event ", "review ", "market ");

  /** A decision's batch has its command as its source. */
  public static boolean isDecision(String source) {
    return DECISIONS.stream().anyMatch(source::startsWith);
  }

  public static boolean isInbox(String source) {
    return source.startsWith(INBOX + "/");
  }

  public boolean isDecision() {
    return isDecision(source);
  }

  /** Such as {@code prices_fix.csv in batch 2}. */
  public String label() {
    return "%s in batch %s"
        .formatted(isDecision() ? "the decision \"" + source + "\"" : file.name(), batch);
  }
}
