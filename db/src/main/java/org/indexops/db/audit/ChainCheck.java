package org.indexops.db.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Follows a chain from its first entry, and holds it to heads that were quoted from elsewhere. */
final class ChainCheck {
  private final NavigableMap<Long, List<TrailHead>> quoted;
  private Verification soFar = Verification.EMPTY;
  private Optional<ChainedEntry> last = Optional.empty();

  ChainCheck(Collection<TrailHead> heads) {
    quoted =
        heads.stream()
            .collect(Collectors.groupingBy(TrailHead::seq, TreeMap::new, Collectors.toList()));
  }

  /**
   * Unlike Files.newBufferedReader, this reads on past a damaged byte, so its entry can be named.
   */
  ChainCheck read(InputStream exported) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(exported, StandardCharsets.UTF_8))) {
      String line;
      while (soFar.intact() && (line = lines.readLine()) != null) {
        next(AuditJson.entry(line));
      }
    }
    return this;
  }

  /** Empty for an entry that cannot be read. */
  void next(Optional<ChainedEntry> entry) {
    if (!soFar.intact()) {
      return;
    }
    Verification after =
        entry.map(soFar::then).orElseGet(() -> soFar.breaks("is not an audit entry as exported"));
    boolean rewritten =
        after.intact()
            && quoted.getOrDefault(after.entries(), List.of()).stream()
                .anyMatch(head -> !head.hash().equals(after.headHash()));
    soFar =
        rewritten
            ? soFar.breaks(
                "does not have the hash that was quoted: it, or an entry before it, was rewritten")
            : after;
    last = entry;
  }

  Optional<ChainedEntry> last() {
    return last;
  }

  Verification result() {
    return soFar.intact() && quoted.higherKey(soFar.entries()) != null
        ? soFar.breaks(
            "is missing: the trail was cut, for it once reached entry " + quoted.lastKey())
        : soFar;
  }
}
