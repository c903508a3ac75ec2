package org.indexops.calculation.infrastructure;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;

/** The eligible sub-industries (section 2), in the groups that a capped index weights equally. */
enum SectorGroup {
  TELECOMMUNICATION("telecommunication infrastructure", "50101010", "50101020", "50102010"),
  UTILITIES("utilities", "55101010", "55102010", "55103010", "55104010"),
  ENERGY_TRANSPORT_SOCIAL(
      "energy, transportation and social infrastructure",
      "10102040",
      "20305010",
      "20305020",
      "20305030",
      "25302010",
      "35102020");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> codes;

  SectorGroup(String title, String... codes) {
    this.title = title;
    this.codes = Set.of(codes);
  }

  String title() {
    return title;
  }

  /** By the whole code: a prefix would admit sub-industries that the methodology does not list. */
  static Optional<SectorGroup> of(Gics gics) {
    return Stream.of(values()).filter(group -> group.codes.contains(gics.code())).findFirst();
  }

  /** By the code in force at this close. */
  static Optional<SectorGroup> of(IndexDay index, SecurityId security) {
    return index.facts().classification().inForce(security, index.day()).flatMap(SectorGroup::of);
  }
}
