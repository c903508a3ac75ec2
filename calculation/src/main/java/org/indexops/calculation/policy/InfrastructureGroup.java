package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.Gics;
import org.indexops.calendars.cycle.Coded;

/**
 * The groups that an infrastructure methodology weights, each with its sub-industries by default.
 */
public enum InfrastructureGroup implements Coded {
  MSCI_TELECOMMUNICATION(
      MethodologyId.MSCI_INFRASTRUCTURE,
      "telecommunication infrastructure",
      "50101010 50101020 50102010"),
  MSCI_UTILITIES(
      MethodologyId.MSCI_INFRASTRUCTURE, "utilities", "55101010 55102010 55103010 55104010"),
  MSCI_ENERGY_TRANSPORT_SOCIAL(
      MethodologyId.MSCI_INFRASTRUCTURE,
      "energy, transportation and social infrastructure",
      "10102040 20305010 20305020 20305030 25302010 35102020"),
  SP_ENERGY(MethodologyId.SP_GLOBAL_INFRASTRUCTURE, "energy", "10102040"),
  SP_TRANSPORTATION(
      MethodologyId.SP_GLOBAL_INFRASTRUCTURE, "transportation", "20305010 20305020 20305030"),
  SP_UTILITIES(
      MethodologyId.SP_GLOBAL_INFRASTRUCTURE,
      "utilities",
      "55101010 55102010 55103010 55104010 55105010");

  private final MethodologyId methodology;
  private final String title;
  private final String codes;

  InfrastructureGroup(MethodologyId methodology, String title, String codes) {
    this.methodology = methodology;
    this.title = title;
    this.codes = codes;
  }

  public static List<InfrastructureGroup> of(MethodologyId methodology) {
    return Stream.of(values()).filter(group -> group.methodology() == methodology).toList();
  }

  public String title() {
    return title;
  }

  public MethodologyId methodology() {
    return methodology;
  }

  Stream<EligibleGicsRow> defaults() {
    return Stream.of(codes.split(" ", -1))
        .map(code -> new EligibleGicsRow(LocalDate.MIN, methodology(), new Gics(code), this));
  }
}
