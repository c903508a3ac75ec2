package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The system's Chromium. Without one a test is skipped, except in CI, where it fails. */
record Chromium(Playwright driver, Browser browser) implements AutoCloseable {
  static Chromium start() {
    Optional<Path> program =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (program.isEmpty()) {
      assertThat(System.getenv("CI")).as("CI must have Chromium on its PATH").isNotEqualTo("true");
      System.err.println("SKIPPED: the browser tests need Chromium on the PATH.");
      Assumptions.abort("Chromium is not installed");
    }
    Playwright driver =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    return new Chromium(
        driver,
        driver
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(program.orElseThrow())));
  }

  @Override
  public void close() {
    driver.close();
  }
}
