package org.indexops.db;

import java.io.EOFException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * Puts a failure into words for a page, an alert or a report, without the names of Java's classes.
 */
public final class Failures {
  private static final Pattern JAVA_NAME =
      Pattern.compile(
          "\\w(Exception|Error)\\b|\\b(java|javax|org|io|com)(\\.[a-z0-9]+)+\\.[A-Z]|\\w\\(\\)");

  private record Kind(Class<? extends Throwable> type, String words) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(NoSuchFileException.class, "there is no such file or folder"),
          new Kind(AccessDeniedException.class, "permission is denied"),
          new Kind(FileAlreadyExistsException.class, "a file is in the way"),
          new Kind(NotDirectoryException.class, "it is not a folder"),
          new Kind(CharacterCodingException.class, "the text is not in the expected encoding"),
          new Kind(EOFException.class, "the data ends too early"),
          new Kind(UnknownHostException.class, "the host is not known"),
          new Kind(UnresolvedAddressException.class, "the host is not known"),
          new Kind(ConnectException.class, "no connection could be made"),
          new Kind(SocketTimeoutException.class, "no answer came in time"),
          new Kind(TimeoutException.class, "no answer came in time"),
          new Kind(OutOfMemoryError.class, "there is not enough memory"));

  private Failures() {}

  /** For what the world outside can cause: a file, a disk or a connection. */
  public static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    Optional<String> said =
        Optional.ofNullable(failure.getMessage())
            .filter(message -> !message.isBlank() && !JAVA_NAME.matcher(message).find());
    return kind(failure)
        .map(kind -> kind + said.map(" (%s)"::formatted).orElse(""))
        .or(() -> said)
        .orElseGet(() -> cause == null ? "an unexpected failure" : describe(cause));
  }

  /** For a fault in the code. Whoever mends it needs all of it, so that goes to the log. */
  public static String logAndDescribe(Throwable fault) {
    System.getLogger(Failures.class.getName())
        .log(System.Logger.Level.ERROR, "A fault in indexops", fault);
    return "An internal fault: %s. The service's log has the details."
        .formatted(describe(fault).replaceFirst("\\.$", ""));
  }

  /** These have no message, or only a file's or a host's name. */
  private static Optional<String> kind(Throwable failure) {
    return KINDS.stream()
        .filter(kind -> kind.type().isInstance(failure))
        .map(Kind::words)
        .findFirst();
  }
}
