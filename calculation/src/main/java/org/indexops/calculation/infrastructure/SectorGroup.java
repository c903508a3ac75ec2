package org.indexops.calculation.infrastructure;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.BadDataException;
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
    return code(index, security).flatMap(gics -> of(index, gics));
  }

  /** Empty only before the security has a row. */
  static Optional<Gics> code(IndexDay index, SecurityId security) {
    Optional<Gics> code = index.facts().classification().inForce(security, index.day());
    if (code.isEmpty() && index.facts().securities().knownOn(security, index.day()).isPresent()) {
      throw BadDataException.noGicsCode(security, index.day());
    }
    return code;
  }
}
