package org.indexops.ops.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Sha256;
import org.indexops.db.schedule.ServedConfiguration;
import org.indexops.intake.Faults;
import org.indexops.templates.NoticeRenderer;

/**
 * What a user can change without rebuilding.
 *
 * @param files the SHA-256 of each file that it was read from, by path in the home
 */
public record Configuration(
    Settings settings,
    TradingCalendars calendars,
    NoticeRenderer notices,
    SortedMap<String, String> files) {
  public Configuration(Settings settings, TradingCalendars calendars, NoticeRenderer notices) {
    this(settings, calendars, notices, new TreeMap<>());
  }

  public static Configuration builtIn() {
    return new Configuration(
        Settings.DEFAULTS,
        TradingCalendars.builtIn(),
        new NoticeRenderer(Settings.DEFAULTS.providerName(), null));
  }

  /** Reads and checks settings.yaml, calendars/ and templates/, any of which may be absent. */
  public static Configuration read(Path folder) {
    Faults faults = new Faults();
    Settings settings = Settings.read(folder.resolve(Settings.NAME), faults);
    faults.throwIfAny();
    NoticeRenderer notices =
        new NoticeRenderer(settings.providerName(), folder.resolve("templates"));
    notices.check();
    return new Configuration(
        settings,
        TradingCalendars.amendedBy(folder.resolve("calendars")),
        notices,
        digests(folder));
  }

  public ServedConfiguration served() {
    return new ServedConfiguration(files, settings.inboxNeedsTwoApprovers());
  }

  private static SortedMap<String, String> digests(Path folder) {
    SortedMap<String, String> digests = new TreeMap<>();
    for (String name : List.of(Settings.NAME, "calendars", "templates")) {
      if (Files.exists(folder.resolve(name))) {
        try (Stream<Path> found = Files.walk(folder.resolve(name), FileVisitOption.FOLLOW_LINKS)) {
          for (Path file : found.filter(Files::isRegularFile).filter(Files::isReadable).toList()) {
            digests.put(folder.relativize(file).toString(), Sha256.of(Files.readAllBytes(file)));
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return digests;
  }
}
