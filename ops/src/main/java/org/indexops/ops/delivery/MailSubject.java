package org.indexops.ops.delivery;

import jakarta.mail.internet.MimeUtility;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A subject that reads as it was written. The mail library would pass on ASCII that looks like an
 * encoded word, for readers to decode.
 */
final class MailSubject {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern PLAIN = Pattern.compile("(?!.*=\\?)[ -~]{0,900}");

  /** At most 36 bytes, which keeps each line within the limit of RFC 2047. */
  private static final Pattern WORD = Pattern.compile(".{1,9}");

  private MailSubject() {}

  static String encode(String subject) {
    String line = BREAKS.matcher(subject).replaceAll(" ");
    return PLAIN.matcher(line).matches()
        ? MimeUtility.fold("Subject: ".length(), line)
        : WORD.matcher(line)
            .results()
            .map(
                word ->
                    "=?UTF-8?B?"
                        + Base64.getEncoder()
                            .encodeToString(word.group().getBytes(StandardCharsets.UTF_8))
                        + "?=")
            .collect(Collectors.joining("\r\n "));
  }
}
