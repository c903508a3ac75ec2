package org.indexops.activities.family;

import java.util.Locale;

/** A decision cannot be made as things stand. The message says why, and what would work. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public static void unless(boolean allowed, String format, Object... arguments) {
    if (!allowed) {
      throw new Refusal(String.format(Locale.ROOT, format, arguments));
    }
  }
}
