package org.indexops.calculation.methodology;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;

/** The methodologies that can be run. */
public final class Methodologies {
  /**
   * Each methodology has one, named in {@code META-INF/services}, so that this package need not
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
      ServiceLoader.load(Registration.class, Registration.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .collect(Collectors.toUnmodifiableMap(found -> found.id, found -> found.methodology));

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
