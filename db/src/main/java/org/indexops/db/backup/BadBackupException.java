package org.indexops.db.backup;

/** The archive or its destination will not do, and nothing was changed. */
public final class BadBackupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadBackupException(String message) {
    super(message);
  }
}
