package org.indexops.reports.explain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of GICS codes, at every level. */
public final class GicsNames {
  private static final Pattern MENTION = Pattern.compile("\\bGICS (\\d{2,8})\\b(?! “)");
  private static final Properties NAMES = read();

  private GicsNames() {}

  /** Such as "55101010 Electric Utilities". Text that is no known code comes back as it is. */
  public static String beside(String code) {
    return nameOf(code).map(name -> code + " " + name).orElse(code);
  }

  /** Names each code that a sentence gives after the word GICS. */
  public static String within(String text) {
    return MENTION
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group() + nameOf(found.group(1)).map(" “%s”"::formatted).orElse("")));
  }

  /** A sub-industry that is not listed takes its sector's name. */
  private static Optional<String> nameOf(String code) {
    return Optional.ofNullable(NAMES.getProperty(code))
        .or(
            () ->
                Optional.of(code)
                    .filter(own -> own.matches("\\d{8}"))
                    .map(own -> NAMES.getProperty(own.substring(0, 2))));
  }

  private static Properties read() {
    try (InputStream file =
        requireNonNull(GicsNames.class.getResourceAsStream("gics-names.properties"))) {
      Properties names = new Properties();
      names.load(new InputStreamReader(file, StandardCharsets.UTF_8));
      return names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
