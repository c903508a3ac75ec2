package org.indexops.db.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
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
    return ofFile(file, List.of());
  }

  /** Also holds it to heads that were kept elsewhere. */
  public static Verification ofFile(Path file, Collection<TrailHead> quoted) throws IOException {
    return new ChainCheck(quoted).read(Files.newInputStream(file)).result();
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

  Verification breaks(String why) {
    return because("Entry " + (entries + 1) + " " + why + ".");
  }

  Verification because(String fault) {
    return new Verification(entries, headHash, Optional.of(fault));
  }
}
