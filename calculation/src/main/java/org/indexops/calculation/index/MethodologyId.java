package org.indexops.calculation.index;

import java.util.Locale;
import org.indexops.calendars.cycle.Coded;

/** The {@code methodology} key of an index. */
public enum MethodologyId implements Coded {
  SUPPLIED,
  MSCI_STANDARD,
  MSCI_GIMI,
  MSCI_INFRASTRUCTURE,
  SP_GLOBAL_INFRASTRUCTURE,
  MSCI_PRIVATE_INFRASTRUCTURE,
  SUBSET;

  @Override
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an index of this kind draws on a parent. */
  public boolean derived() {
    return this == MSCI_INFRASTRUCTURE || this == SUBSET;
  }

  public double defaultBaseValue() {
    return this == SP_GLOBAL_INFRASTRUCTURE ? 1000 : 100;
  }
}
