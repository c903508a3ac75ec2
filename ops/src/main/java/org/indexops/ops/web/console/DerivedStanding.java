package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;

/** Why a derived index holds a security or not, by what is in force after the last close. */
record DerivedStanding(FamilyBooks books, IndexDefinition index, SecurityId security) {
  String reason(boolean held, boolean inParent) {
    if (!inParent) {
      return held ? "" : "It is not in the parent, %s.".formatted(index.parent());
    }
    Facts facts = books.facts();
    LocalDate day = books.lastClosed();
    // Its latest row may hold a code that is not announced yet.
    Optional<Gics> gics = facts.classification().inForce(security, day);
    if (index.methodology() != MethodologyId.MSCI_INFRASTRUCTURE) {
      return "It is in %s, and %s this index's scope (%s%s)."
          .formatted(
              index.parent(),
              held ? "within" : "outside",
              facts.describe(security, day).country().englishName(),
              gics.map(code -> ", GICS " + code).orElse(""));
    }
    return "It is in %s, %s."
        .formatted(
            index.parent(),
            gics.map(
                    code ->
                        facts
                            .data()
                            .policy()
                            .group(index.methodology(), code, day)
                            .map(
                                group ->
                                    "with GICS %s (%s)%s"
                                        .formatted(
                                            code,
                                            group.title(),
                                            held ? "" : ". Only a review can add it"))
                            .orElse("but GICS %s is not infrastructure".formatted(code)))
                .orElse("but has no GICS code in force"));
  }
}
