package org.indexops.calculation.methodology;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.indexops.calculation.gimi.Gimi;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.infrastructure.Infrastructure;
import org.indexops.calculation.sp.SpGlobalInfrastructure;
import org.indexops.calculation.standard.Standard;
import org.indexops.calculation.subset.Subset;

/** The methodologies that can be run. */
public final class Methodologies {
  /**
   * A methodology that names itself in {@code META-INF/services}, so that this package need not
   * depend on its own.
   */
  public abstract static class Registration {
    private final MethodologyId id;
    private final Methodology methodology;

    protected Registration(MethodologyId id, Methodology methodology) {
      this.id = id;
      this.methodology = methodology;
    }
  }

  private static final Map<MethodologyId, Methodology> REGISTERED =
      withRegistrations(
          Map.of(
              MethodologyId.MSCI_STANDARD,
              new Standard(),
              MethodologyId.MSCI_GIMI,
              new Gimi(),
              MethodologyId.SP_GLOBAL_INFRASTRUCTURE,
              new SpGlobalInfrastructure(),
              MethodologyId.OVERLAY,
              new NoMembers(),
              MethodologyId.SUBSET,
              new Subset(),
              MethodologyId.MSCI_INFRASTRUCTURE,
              new Infrastructure()));

  private Methodologies() {}

  private static Map<MethodologyId, Methodology> withRegistrations(
      Map<MethodologyId, Methodology> named) {
    Map<MethodologyId, Methodology> all = new EnumMap<>(named);
    ServiceLoader.load(Registration.class, Registration.class.getClassLoader())
        .forEach(found -> all.put(found.id, found.methodology));
    return all;
  }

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
