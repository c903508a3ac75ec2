package org.indexops.calculation.methodology;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.indexops.calculation.gimi.Gimi;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.infrastructure.Infrastructure;
import org.indexops.calculation.sp.SpGlobalInfrastructure;
import org.indexops.calculation.standard.Standard;
import org.indexops.calculation.subset.Subset;
import org.indexops.calculation.supplied.Supplied;

/** The methodologies that can be run. */
public final class Methodologies {
  private static final Map<MethodologyId, Methodology> REGISTERED =
      Map.of(
          MethodologyId.SUPPLIED,
          new Supplied(),
          MethodologyId.MSCI_STANDARD,
          new Standard(),
          MethodologyId.MSCI_GIMI,
          new Gimi(),
          MethodologyId.SP_GLOBAL_INFRASTRUCTURE,
          new SpGlobalInfrastructure(),
          MethodologyId.SUBSET,
          new Subset(),
          MethodologyId.MSCI_INFRASTRUCTURE,
          new Infrastructure());

  private Methodologies() {}

  public static boolean canRun(MethodologyId id) {
    // The private index has no holdings or closes, and so needs no Methodology.
    return REGISTERED.containsKey(id) || !id.hasCloses();
  }

  public static Methodology of(IndexDefinition index) {
    return requireNonNull(
        REGISTERED.get(index.methodology()),
        () -> index.methodology().code() + " is not registered");
  }
}
