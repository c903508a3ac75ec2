package org.indexops.calculation.index;

/** Whose rules take an index's prices and shares through corporate events. */
public enum EventTable {
  /** Adjusts the ex-date's close. */
  MSCI,
  /** Adjusts the close before. */
  SP;

  /** An index follows its root's, unless it or an index between them is defined by rules. */
  public static EventTable of(Family family, IndexId id) {
    if (ofRoot(family) == MSCI) {
      return MSCI;
    }
    IndexDefinition index =
        family.indexes().stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
    if (index.methodology().has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK)) {
      return MSCI;
    }
    IndexId parent = index.parent();
    return parent == null ? SP : of(family, parent);
  }

  public static EventTable ofRoot(Family family) {
    return family.root().methodology().has(MethodologyId.Trait.ADJUSTS_PREVIOUS_CLOSE) ? SP : MSCI;
  }
}
