package org.indexops.ops.web.table;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.market.Country;

/** A cycle's label, such as {@code review/WORLD/2027-02}, as people say it. */
public final class CycleWords {
  private static final String KIND =
      Stream.of(CycleKind.values()).map(CycleKind::code).collect(Collectors.joining("|", "(", ")"));
  private static final Pattern LABEL = Pattern.compile(KIND + "/([^/]+)/(.+)");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![\\w/])" + KIND + "/([^/\\s]+)/(\\d[\\w-]*(?:/[\\w-]+(?:\\.[\\w-]+)*)?)");
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

  private CycleWords() {}

  /** Such as "WORLD · February 2027 review". Text that is no label comes back as it is. */
  public static String of(String label) {
    Matcher parts = LABEL.matcher(label);
    return parts.matches()
        ? parts.group(2) + " · " + withoutIndex(label)
        : label.replaceFirst("^rules/(\\d+)$", "Held rows of batch $1");
  }

  /** Such as "February 2027 review". */
  public static String withoutIndex(String label) {
    Matcher parts = LABEL.matcher(label);
    if (!parts.matches()) {
      return label;
    }
    String name = name(parts);
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  /** Rewords each label in a sentence, as in "WORLD’s February 2027 review". */
  public static String within(String text) {
    return MENTION
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group(2) + "’s " + name(found)));
  }

  private static String name(MatchResult label) {
    CycleKind kind = Coded.parse(CycleKind.class, label.group(1));
    String period = label.group(3);
    String[] parts = period.split("/", 2);
    String part = parts[parts.length - 1];
    return switch (kind) {
      case REVIEW -> month(period) + " review";
      case GICS -> month(period) + " GICS changes";
      case POSTPONEMENT -> "%s review in %s".formatted(month(parts[0]), country(part));
      case SUSPENSION -> "%s review of suspended %s".formatted(month(parts[0]), part);
      case MARKET_CLASSIFICATION ->
          "%s market status of %s"
              .formatted(period.replaceFirst("-.*", ""), country(period.replaceFirst(".*-", "")));
      case PRIVATE_QUARTER -> period.replaceFirst("(\\d{4})-(Q\\d)", "$2 $1") + " results";
      case FREEZE_REVIEW -> period + " freeze review";
      case EVENT -> "corporate event " + period;
      case DEFINITION, CORRECTION -> kind.code() + " " + period;
      default -> kind.code().replace('_', ' ') + " of " + period;
    };
  }

  private static String month(String period) {
    return period.matches("\\d{4}-(0[1-9]|1[0-2])")
        ? MONTH.format(YearMonth.parse(period))
        : period;
  }

  private static String country(String code) {
    return Set.of(Locale.getISOCountries()).contains(code) ? new Country(code).englishName() : code;
  }
}
