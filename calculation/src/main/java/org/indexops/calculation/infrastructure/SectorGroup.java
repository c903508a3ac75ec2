package org.indexops.calculation.infrastructure;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;

/** Finds a code's group among the eligible sub-industries (section 2). */
final class SectorGroup {
  static final List<InfrastructureGroup> ALL =
      InfrastructureGroup.of(MethodologyId.MSCI_INFRASTRUCTURE);

  private SectorGroup() {}

  static Optional<InfrastructureGroup> of(IndexDay index, Gics gics) {
    return index
        .facts()
        .data()
        .policy()
        .group(MethodologyId.MSCI_INFRASTRUCTURE, gics, index.day());
  }

  /** By the code in force at this close. */
  static Optional<InfrastructureGroup> of(IndexDay index, SecurityId security) {
    return index
        .facts()
        .classification()
        .inForce(security, index.day())
        .flatMap(gics -> of(index, gics));
  }
}
