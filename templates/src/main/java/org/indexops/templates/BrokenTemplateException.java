package org.indexops.templates;

/** A template cannot be read or filled in. The message names its file and line. */
public final class BrokenTemplateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenTemplateException(String message, Throwable cause) {
    super(message, cause);
  }
}
