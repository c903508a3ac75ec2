package org.indexops.calculation.index;

import org.indexops.calendars.cycle.Coded;

/**
 * The {@code edition} key of a GIMI index: which of MSCI's rule books it follows. Its rules of
 * selection and maintenance are listed in {@code gimi.Edition}. As with {@link MethodologyId}, code
 * asks for a property and never which constant it has.
 */
public enum GimiEdition implements Coded {
  OF_2010("2010"),
  OF_2026("2026");

  public static final GimiEdition DEFAULT = OF_2010;

  private final String code;

  GimiEdition(String code) {
    this.code = code;
  }

  @Override
  public String code() {
    return code;
  }
}
