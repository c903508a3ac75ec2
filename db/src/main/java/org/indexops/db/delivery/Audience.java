package org.indexops.db.delivery;

import org.indexops.calendars.cycle.Coded;

/** Who may read a message. Each has its own recipients. */
public enum Audience implements Coded {
  CLIENTS,
  /** The operations team. An alert may name a change that is not yet announced. */
  ALERTS,
  /** Those entitled to notices about private assets. */
  PRIVATE,
  /** The data provider of one portfolio. */
  PROVIDER
}
