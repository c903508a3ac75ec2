package org.indexops.ops.web;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Runs axe-core's accessibility rules, WCAG 2.1 AA and its best practices, on an open page. */
final class Axe {
  private static final String SCRIPT = script();

  // A frame holds a notice, in a sandbox that runs no script.
  private static final String RUN =
      """
      async only => (await axe.run({iframes: false, resultTypes: ['violations'], ...(only && {runOnly: [only]})}))
        .violations.map(broken => `${broken.id}: ${broken.nodes[0].html.slice(0, 160)}`)
      """;

  private Axe() {}

  /** Each broken rule with its first element. Contrast is checked in the dark setting too. */
  static List<String> violations(Page page) {
    page.evaluate(SCRIPT + ";null");
    List<String> found = new ArrayList<>();
    ((List<?>) page.evaluate(RUN, null)).forEach(line -> found.add(line.toString()));
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    ((List<?>) page.evaluate(RUN, "color-contrast")).forEach(line -> found.add("dark " + line));
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(null));
    return found;
  }

  private static String script() {
    try (InputStream in =
        Axe.class.getResourceAsStream("/META-INF/resources/webjars/axe-core/4.6.3/axe.min.js")) {
      return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
