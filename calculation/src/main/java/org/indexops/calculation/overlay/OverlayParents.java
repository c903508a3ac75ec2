package org.indexops.calculation.overlay;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.jspecify.annotations.Nullable;

/** What an overlay may be built on, and what may be built on its one series. */
public final class OverlayParents {

  /** The key of the definition that is at fault, and what was expected of it. */
  public record Objection(String key, String expected) {}

  private OverlayParents() {}

  /** {@code known} finds an index by its id, or gives null. */
  public static Optional<Objection> objection(
      IndexDefinition index, Function<IndexId, @Nullable IndexDefinition> known) {
    if (Overlays.isHedge(index) && isLocal(index)) {
      return expect("currency", "a currency to hedge into: LOCAL has no exchange-rate moves");
    }
    IndexDefinition parent = parent(index, known);
    if (parent == null || parent.options().overlay() == null) {
      return Optional.empty();
    }
    if (index.options().overlay() == null) {
      return expect(
          "parent",
          "an index that has members, such as %s: %s is an overlay, and has none"
              .formatted(parent.parent(), parent.id()));
    }
    if (Overlays.variant(index) != Overlays.variant(parent)) {
      return expect(
          "variant",
          "%s, the only variant of %s".formatted(Overlays.variant(parent).code(), parent.id()));
    }
    if (isLocal(index) != isLocal(parent)) {
      return expect(
          "currency",
          "%s, as for %s: a series cannot be converted to or from LOCAL"
              .formatted(Overlays.currency(parent), parent.id()));
    }
    Set<IndexId> seen = new HashSet<>();
    for (IndexDefinition above = parent;
        above != null && seen.add(above.id());
        above = parent(above, known)) {
      if (Overlays.isHedge(index) && Overlays.isHedge(above)) {
        return expect(
            "parent",
            "a series that is not hedged yet, such as %s: %s has sold the same currencies already"
                .formatted(above.parent(), above.id()));
      }
    }
    return Optional.empty();
  }

  private static @Nullable IndexDefinition parent(
      IndexDefinition index, Function<IndexId, @Nullable IndexDefinition> known) {
    IndexId id = index.parent();
    return id == null ? null : known.apply(id);
  }

  private static boolean isLocal(IndexDefinition index) {
    return Overlays.currency(index).equals(SeriesCurrency.LOCAL);
  }

  private static Optional<Objection> expect(String key, String what) {
    return Optional.of(new Objection(key, "expected " + what));
  }
}
