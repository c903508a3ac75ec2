package org.indexops.calculation.market;

/** The inputs cannot give a number. Trying again cannot help; a person must correct them. */
public final class BadDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadDataException(String message) {
    super(message);
  }
}
