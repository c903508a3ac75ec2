package org.indexops.calculation.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.index.EditionChange;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.GimiEdition;

/** A family's approved definitions, oldest first. The first reaches back to the base date. */
public record DefinitionHistory(List<Version> versions) {
  /** One definition. The close of {@code effective} is the first that is calculated under it. */
  public record Version(int number, LocalDate effective, Family family) {}

  public DefinitionHistory {
    versions = List.copyOf(versions);
  }

  public Version on(LocalDate day) {
    return versions.stream()
        .filter(version -> !version.effective().isAfter(day))
        .reduce(versions.get(0), (earlier, later) -> later);
  }

  /** It may not be in force yet. */
  public Version latest() {
    return versions.get(versions.size() - 1);
  }

  /** The days on which one version gives way to another. */
  public NavigableSet<LocalDate> changeDays() {
    return versions.stream()
        .skip(1)
        .map(Version::effective)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Empty while every version has the same edition. */
  public Optional<EditionChange> editionChange() {
    GimiEdition first = versions.get(0).family().edition();
    return versions.stream()
        .filter(version -> version.family().edition() != first)
        .findFirst()
        .map(version -> new EditionChange(first, version.family().edition(), version.effective()));
  }
}
