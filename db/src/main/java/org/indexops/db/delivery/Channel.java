package org.indexops.db.delivery;

import org.indexops.calendars.cycle.Coded;

/** A way of delivering. */
public enum Channel implements Coded {
  FOLDER,
  MAIL,
  WEBHOOK
}
