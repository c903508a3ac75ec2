package org.indexops.calculation.methodology;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.infrastructure.Infrastructure;
import org.indexops.calculation.supplied.Supplied;

/** The methodologies that can be run. */
public final class Methodologies {
  private static final Map<MethodologyId, Methodology> REGISTERED =
      Map.of(
          MethodologyId.SUPPLIED, new Supplied(),
          MethodologyId.MSCI_INFRASTRUCTURE, new Infrastructure());

  private Methodologies() {}

  public static boolean canRun(MethodologyId id) {
    return REGISTERED.containsKey(id);
  }

  public static Methodology of(IndexDefinition index) {
    return requireNonNull(
        REGISTERED.get(index.methodology()),
        () -> index.methodology().code() + " is not registered");
  }
}
