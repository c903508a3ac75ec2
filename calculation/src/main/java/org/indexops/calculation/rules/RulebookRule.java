package org.indexops.calculation.rules;

import org.indexops.calculation.holding.Rule;

/** What can decide whether an index defined by rules holds a security. */
enum RulebookRule implements Rule {
  NOT_A_CANDIDATE,
  SCREEN,
  NO_WEIGHT,
  RANK,
  BUFFER,
  GROUP_LIMIT,
  SPIN_OFF,
  PARENTS_TERMS
}
