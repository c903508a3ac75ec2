package org.indexops.ops.delivery;

import java.io.IOException;

/** The receiver has said that it will never take this, so it is not tried again. */
final class RefusedException extends IOException {
  private static final long serialVersionUID = 1;

  RefusedException(String message) {
    super(message);
  }
}
