package org.indexops.ops.web.console;

import org.indexops.activities.family.FamilyTimeline;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.security.SecurityId;

/** Why a derived index holds a security or not, by what is in force after the last close. */
record DerivedStanding(FamilyTimeline context, IndexDefinition index, SecurityId security) {
  String reason(boolean held, boolean inParent) {
    if (!inParent) {
      return held ? "" : "It is not in the parent, %s.".formatted(index.parent());
    }
    return Methodologies.of(index)
        .explainSelection(context.facts(), index, security, context.lastClosed(), held);
  }
}
