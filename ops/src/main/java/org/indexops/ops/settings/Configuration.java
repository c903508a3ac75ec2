package org.indexops.ops.settings;

import java.nio.file.Path;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.intake.Faults;
import org.indexops.templates.NoticeRenderer;

/** What a user can change without rebuilding. */
public record Configuration(Settings settings, TradingCalendars calendars, NoticeRenderer notices) {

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
        settings, TradingCalendars.amendedBy(folder.resolve("calendars")), notices);
  }
}
