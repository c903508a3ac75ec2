package org.indexops.ops.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.intake.Faults;
import org.indexops.intake.yaml.Scalars;
import org.indexops.intake.yaml.YamlFile;
import org.indexops.intake.yaml.YamlMapping;
import org.indexops.ops.delivery.DeliverySettings;

/**
 * An installation's {@code settings.yaml}.
 *
 * @param superviseEvery how often the service looks for workflows that Temporal has lost
 * @param inboxQuiet how long a file in the inbox must stay unchanged before it is read
 */
public record Settings(
    String providerName,
    StepTimes times,
    Duration superviseEvery,
    Duration inboxQuiet,
    DeliverySettings delivery,
    boolean inboxNeedsTwoApprovers) {
  public static final String NAME = DeliverySettings.FILE;
  public static final Settings DEFAULTS =
      new Settings(
          "Index Operations",
          StepTimes.DEFAULTS,
          Duration.ofMinutes(1),
          Duration.ofSeconds(10),
          DeliverySettings.DEFAULTS,
          false);

  private static final List<String> KEYS =
      List.of(
          "provider_name",
          "close_time",
          "announcement_time",
          "sp_announcement_time",
          "private_time",
          "advance_events_time",
          "reminder_hours",
          "escalation_hours",
          "supervise_seconds",
          "inbox_quiet_seconds",
          "inbox_approvers",
          "delivery");

  /** The file need not exist. */
  public static Settings read(Path file, Faults faults) {
    if (!Files.exists(file)) {
      return DEFAULTS;
    }
    YamlFile yaml = new YamlFile(file, faults);
    return yaml.root()
        .flatMap(root -> YamlMapping.of(yaml, root, KEYS))
        .map(keys -> of(yaml, keys))
        .orElse(DEFAULTS);
  }

  private static Settings of(YamlFile yaml, YamlMapping keys) {
    StepTimes usual = DEFAULTS.times();
    BiFunction<String, ZonedTime, ZonedTime> time =
        (key, otherwise) -> keys.optional(key, ZonedTime::parse).orElse(otherwise);
    StepTimes times =
        new StepTimes(
            time.apply("close_time", usual.close()),
            time.apply("announcement_time", usual.announcement()),
            time.apply("sp_announcement_time", usual.spAnnouncement()),
            time.apply("private_time", usual.privateSteps()),
            time.apply("advance_events_time", usual.advanceEvents()),
            keys.optional("reminder_hours", Settings::count)
                .map(Duration::ofHours)
                .orElse(usual.reminder()),
            keys.optional("escalation_hours", Settings::count)
                .map(Duration::ofHours)
                .orElse(usual.escalation()));
    return new Settings(
        keys.optional("provider_name", Scalars::line).orElse(DEFAULTS.providerName()),
        times,
        keys.optional("supervise_seconds", Settings::count)
            .map(Duration::ofSeconds)
            .orElse(DEFAULTS.superviseEvery()),
        keys.optional("inbox_quiet_seconds", Settings::count)
            .map(Duration::ofSeconds)
            .orElse(DEFAULTS.inboxQuiet()),
        new DeliveryBlock(yaml).read(keys),
        keys.optional("inbox_approvers", Settings::isTwo).orElse(false));
  }

  private static boolean isTwo(String text) {
    if (!text.matches("[12]")) {
      throw new IllegalArgumentException("expected 1 or 2");
    }
    return text.equals("2");
  }

  private static long count(String text) {
    if (!text.matches("[1-9][0-9]{0,2}")) {
      throw new IllegalArgumentException("expected a whole number from 1 to 999");
    }
    return Long.parseLong(text);
  }
}
