package org.indexops.ops.cli;

/** What the process returns. Scripts rely on these. */
public final class ExitCodes {
  public static final int DONE = 0;
  public static final int FAILED = 1;

  /** Bad input or usage. Nothing was stored. */
  public static final int BAD_INPUT = 2;

  /** Stopped at something that needs a person. */
  public static final int NEEDS_A_PERSON = 3;

  private ExitCodes() {}
}
