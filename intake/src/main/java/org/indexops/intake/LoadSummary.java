package org.indexops.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.indexops.db.input.BatchFile;

/**
 * What a load did.
 *
 * @param batch the batch to calculate from: the new one, or the latest if no file had changed
 * @param files the files read, which leaves out those that had not changed
 * @param rowsStored the rows that were new or differed
 * @param warnings those that nobody has acknowledged
 * @param skipped every other file of the folder, and rows that were left out
 */
public record LoadSummary(
    long batch,
    List<BatchFile> files,
    long rowsStored,
    List<String> warnings,
    List<Skipped> skipped) {
  public long rowsRead() {
    return files.stream().mapToLong(BatchFile::rows).sum();
  }

  public List<Skipped> unread() {
    return skipped.stream().filter(Skipped::isUnread).toList();
  }

  /** Whether every file is in the store, and nothing is in doubt. */
  public boolean isClean() {
    return warnings.isEmpty() && unread().isEmpty();
  }

  /** A line for each file read. */
  public List<String> readLines() {
    return files.stream().map(file -> readLine(file.name(), file.rows())).toList();
  }

  public static String readLine(String file, long rows) {
    return "Read %s: %s".formatted(file, count(rows, "row"));
  }

  /** What was skipped, less what a warning says already. */
  public List<String> skippedLines() {
    Set<String> said = Set.copyOf(warnings);
    List<String> lines = new ArrayList<>();
    List<String> unchanged = new ArrayList<>();
    for (Skipped part : skipped) {
      if (part.reason() == Skipped.Reason.UNCHANGED) {
        unchanged.add(part.file());
      } else if (!said.contains(part.toString())) {
        lines.add(part.toString());
      }
    }
    if (!unchanged.isEmpty()) {
      lines.add(
          "Unchanged since an earlier load, so not read again: " + String.join(", ", unchanged));
    }
    return lines;
  }

  /** What follows the files read: those skipped, the warnings and the outcome. */
  public List<String> report() {
    List<String> lines = new ArrayList<>(skippedLines());
    warnings.forEach(warning -> lines.add("warning: " + warning));
    lines.add(outcome());
    return lines;
  }

  /** Such as {@code Stored 12 rows as batch 3, but 1 file was not read}. */
  public String outcome() {
    if (files.isEmpty() && skipped.stream().allMatch(Skipped::isUnread)) {
      return "Nothing was loaded: no file was read";
    }
    return (files.isEmpty()
            ? "Nothing new to load since batch " + batch
            : "Stored %s as batch %s".formatted(count(rowsStored, "row"), batch))
        + butUnread();
  }

  /** A clause that counts the files not read, if there are any. */
  public String butUnread() {
    int unread = unread().size();
    return unread == 0
        ? ""
        : ", but %s %s not read".formatted(count(unread, "file"), unread == 1 ? "was" : "were");
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
