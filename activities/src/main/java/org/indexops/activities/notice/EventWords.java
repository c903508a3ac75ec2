package org.indexops.activities.notice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.indexops.calculation.event.EventType;
import org.indexops.db.event.EventOutline;

/**
 * An event's terms and effect as people read them. They are stored, and given to programs, as
 * columns and exact values, such as {@code new_shares 4; old_shares 5}.
 */
public final class EventWords {
  private static final Pattern SHARES = Pattern.compile("(?<= has )[0-9.]+(?= shares in )");

  private EventWords() {}

  /** Such as "4 new shares in place of every 5 held". {@code type} is the event's code. */
  public static String terms(String type, String stored) {
    if (stored.isEmpty() || type.equals(EventOutline.REWEIGHTING)) {
      return stored;
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (String cell : stored.split("; (?=[a-z_]+ )", -1)) {
      String[] parts = cell.split(" ", 2);
      cells.put(parts[0], parts[parts.length - 1]);
    }
    List<String> words = new ArrayList<>();
    shares(type, cells).ifPresent(words::add);
    String currency = Optional.ofNullable(cells.remove("currency")).map(" "::concat).orElse("");
    cells.forEach((column, value) -> words.add(term(type, column, value, currency)));
    String text = String.join("; ", words);
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** With whole shares, as a review's notice has them. */
  public static String effect(String stored) {
    return SHARES
        .matcher(stored)
        .replaceAll(found -> String.format(Locale.ROOT, "%,.0f", new BigDecimal(found.group())));
  }

  /** Takes the cells that it words out of {@code cells}. */
  private static Optional<String> shares(String type, Map<String, String> cells) {
    String given = cells.remove("new_shares");
    if (given == null) {
      return Optional.empty();
    }
    String issuer = cells.remove("other_security_id");
    String held = cells.remove("old_shares");
    String noun = given.equals("1") ? "share" : "shares";
    String shares =
        grouped(given) + (issuer == null ? " new " + noun : " " + noun + " of " + issuer);
    return Optional.of(
        held == null
            ? shares
            : "%s %s every %s held"
                .formatted(
                    shares,
                    type.equals(EventType.SPLIT.code()) ? "in place of" : "for",
                    grouped(held)));
  }

  private static String term(String type, String column, String value, String currency) {
    return switch (column) {
      case "amount" -> grouped(value) + currency + " a share in cash";
      case "price" -> "at a price of " + grouped(value) + currency;
      case "old_shares" -> "for every " + grouped(value) + " held";
      case "other_security_id" ->
          (type.equals(EventType.ACQUISITION.code()) ? "acquired by " : "the other security is ")
              + value;
      case "gics" -> "GICS code " + value;
      case "free_float" -> "free float afterwards " + percent(value);
      case "foreign_limit" -> "foreign ownership limit afterwards " + percent(value);
      default -> column.replace('_', ' ') + " " + value;
    };
  }

  /** Every digit is kept, since these are the terms themselves. */
  private static String grouped(String number) {
    BigDecimal exact = new BigDecimal(number);
    return String.format(Locale.ROOT, "%,." + Math.max(0, exact.scale()) + "f", exact);
  }

  private static String percent(String fraction) {
    return new BigDecimal(fraction).movePointRight(2).toPlainString() + "%";
  }
}
