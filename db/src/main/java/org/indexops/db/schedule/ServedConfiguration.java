package org.indexops.db.schedule;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What a service started with.
 *
 * @param files the SHA-256 of the settings and of each calendar and template, by path in the home
 */
public record ServedConfiguration(SortedMap<String, String> files, boolean inboxNeedsTwoApprovers) {
  /** The files that were added, changed or removed. */
  public List<String> changedSince(ServedConfiguration earlier) {
    return Stream.concat(files.keySet().stream(), earlier.files.keySet().stream())
        .distinct()
        .sorted()
        .filter(file -> !Objects.equals(files.get(file), earlier.files.get(file)))
        .toList();
  }
}
