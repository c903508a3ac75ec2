package org.indexops.ops.web.table;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Codes and instants as people read them. */
public final class Words {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern CAPITALS = Pattern.compile("\\b(gics|fif|isin|sha256)\\b");

  private static final Map<String, String> PHRASES =
      Map.of("announce_first", "first announcement", "announce_second", "second announcement");

  private Words() {}

  /** {@code set_fif} gives "Set FIF". */
  public static String of(String code) {
    String words =
        CAPITALS
            .matcher(
                PHRASES.getOrDefault(code, code).replace("cut_off", "cut-off").replace('_', ' '))
            .replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  public static String of(Instant instant) {
    return UTC.format(instant);
  }

  /** Such as "in 3 days" or "5 h ago". */
  public static String relative(Instant then, Instant now) {
    Duration gap = Duration.between(now, then).abs();
    String span =
        gap.toHours() >= 48
            ? gap.toDays() + " days"
            : gap.toMinutes() >= 120 ? gap.toHours() + " h" : gap.toMinutes() + " min";
    return then.isAfter(now) ? "in " + span : span + " ago";
  }

  public static String percent(double fraction, int places) {
    return String.format(Locale.ROOT, "%,." + places + "f%%", fraction * 100)
        .replaceFirst("^-(?=[0.]+%)", "");
  }
}
