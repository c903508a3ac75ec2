package org.indexops.calculation.index;

import java.time.LocalDate;
import org.indexops.calendars.cycle.Coded;

/**
 * The {@code edition} key of a GIMI index: which of MSCI's rule books it follows. Its rules of
 * selection and maintenance are listed in {@code gimi.Edition}. As with {@link MethodologyId}, code
 * asks for a property and never which constant it has.
 */
public enum GimiEdition implements Coded {
  OF_2010("2010", ReviewProcedure.OF_2010, DataRules.OF_2010),
  OF_2026("2026", ReviewProcedure.OF_2026, DataRules.OF_2026);

  public static final GimiEdition DEFAULT = OF_2010;

  private final String code;

  @SuppressWarnings("ImmutableEnumChecker") // A record of primitives.
  private final ReviewProcedure procedure;

  @SuppressWarnings("ImmutableEnumChecker") // Likewise.
  private final DataRules data;

  GimiEdition(String code, ReviewProcedure procedure, DataRules data) {
    this.data = data;
    this.code = code;
    this.procedure = procedure;
  }

  /** A family of another methodology has the default edition's. */
  public ReviewProcedure procedure() {
    return procedure;
  }

  public DataRules data() {
    return data;
  }

  /**
   * The edition by which MSCI ran its indexes on a day. All four reviews are full ones from 2023.
   */
  public static GimiEdition inUseOn(LocalDate day) {
    return day.getYear() > 2022 ? OF_2026 : OF_2010;
  }

  @Override
  public String code() {
    return code;
  }
}
