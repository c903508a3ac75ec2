package org.indexops.db.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How far a chain holds.
 *
 * @param entries how many entries are sound, counted from the first
 * @param headHash the hash of the last sound entry
 * @param broken names the first entry that is not sound, and says why
 */
public record Verification(long entries, String headHash, Optional<String> broken) {
  static final Verification EMPTY =
      new Verification(0, ChainedEntry.BEFORE_FIRST, Optional.empty());

  /** Checks an exported {@code audit.jsonl}. */
  public static Verification ofFile(Path file) throws IOException {
    // Unlike Files.newBufferedReader, this reads on past a damaged byte, so its entry can be named.
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      Verification result = EMPTY;
      String line;
      while (result.intact() && (line = lines.readLine()) != null) {
        Optional<ChainedEntry> entry = AuditJson.entry(line);
        result =
            entry.isPresent()
                ? result.then(entry.get())
                : result.breaks("is not an audit entry as exported");
      }
      return result;
    }
  }

  public boolean intact() {
    return broken.isEmpty();
  }

  Verification then(ChainedEntry next) {
    if (!intact()) {
      return this;
    }
    if (next.seq() != entries + 1) {
      return breaks("is missing: entry " + next.seq() + " is in its place");
    }
    if (!next.previousHash().equals(headHash)) {
      return breaks("does not follow from the entry before it");
    }
    if (!next.hash().equals(next.contentHash())) {
      return breaks("does not match its hash");
    }
    return new Verification(next.seq(), next.hash(), broken);
  }

  private Verification breaks(String why) {
    return new Verification(
        entries, headHash, Optional.of("Entry " + (entries + 1) + " " + why + "."));
  }
}
