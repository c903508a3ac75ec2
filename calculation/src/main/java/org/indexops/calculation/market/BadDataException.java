package org.indexops.calculation.market;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;

/** The inputs cannot give a number. Trying again cannot help; a person must correct them. */
public final class BadDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadDataException(String message) {
    super(message);
  }

  /** For an index that cannot do without a security's code. */
  public static BadDataException noGicsCode(SecurityId security, LocalDate day) {
    return new BadDataException(
        "%s has no GICS code on %s, and an index that may hold it selects by GICS. Give it one in the column gics of securities."
            .formatted(security, day));
  }
}
