package org.indexops.ops.web.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.indexops.activities.event.AdvanceFileRow;
import org.indexops.activities.notice.EventWords;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.query.EventQueries;
import org.indexops.db.query.PublishedLevels;
import org.indexops.db.query.PublishedQueries;
import org.indexops.reports.explain.GicsNames;
import org.jspecify.annotations.Nullable;

/**
 * One value as a table shows it. A column's name decides its style, so a weight looks the same
 * everywhere.
 *
 * @param links what can be done to the row, in a cell that has no text
 */
public record Cell(String text, @Nullable String href, String style, List<Cell> links) {
  private static final Set<String> BADGES = Set.of("state", "status", "change", "verdict", "stage");
  private static final Set<String> CODES =
      Set.of(
          "kind",
          "cause",
          "step",
          "type",
          "act",
          "horizon",
          "withheld",
          "measure",
          "proposal",
          "variant",
          "audience",
          "channel");
  private static final Set<String> PROSE =
      Set.of(
          "reason",
          "outcome",
          "title",
          "statement",
          "effect",
          "terms",
          "what",
          "missing",
          "last_review",
          "screens",
          "capping",
          "changes",
          "note");
  private static final Set<String> SQUEEZED = Set.of("message", "address", "failure");
  private static final Set<String> MACHINE_TEXT = Set.of("detail", "sha256", "source");
  private static final Set<String> UNGROUPED =
      Set.of("seq", "number", "entry", "batch", "year", "version");

  private static final Set<String> LEVELS = Set.of("level", "price", "gross", "net");
  private static final Set<String> AS_GIVEN = Set.of("amount", "new_shares", "old_shares");

  private static final Set<String> GICS_CODES = Set.of("gics", "from", "to");

  public Cell(String text, @Nullable String href, String style) {
    this(text, href, style, List.of());
  }

  static Cell of(Column column, Record row) {
    Object value = column.read(row);
    String key = column.key();
    if (value == null) {
      return new Cell("", null, column.numeric() ? "num" : "");
    }
    if (row instanceof PublishedLevels levels
        && levels.decimals() != null
        && LEVELS.contains(key)) {
      return new Cell(
          String.format(Locale.ROOT, "%,." + levels.decimals() + "f", value), null, "num");
    }
    if (value instanceof Number number) {
      return new Cell(number(key, number), null, "num");
    }
    if (value instanceof Instant instant) {
      return new Cell(Words.of(instant) + " UTC", null, "");
    }
    if (value instanceof Boolean yes) {
      return new Cell(yes ? "Yes" : "", null, "");
    }
    String text = value instanceof Coded constant ? constant.code() : value.toString();
    if (row instanceof EventQueries.AnnouncedLine told && key.equals("terms")) {
      text = EventWords.terms(told.type(), text);
    } else if (row instanceof AdvanceFileRow listed && key.equals("terms")) {
      text = EventWords.terms(listed.type(), text);
    } else if (key.equals("effect")) {
      text = EventWords.effect(text);
    }
    if (BADGES.contains(key)) {
      return new Cell(Words.of(text), null, "badge " + text);
    }
    return new Cell(
        CODES.contains(key) ? Words.of(text) : worded(key, text),
        link(key, text, row),
        PROSE.contains(key)
            ? "prose"
            : SQUEEZED.contains(key)
                ? "prose squeezed"
                : MACHINE_TEXT.contains(key) ? "machine" : "");
  }

  /** With words for a cycle's label, and names beside GICS codes. */
  static String worded(String key, String text) {
    if (key.equals("cycle")) {
      return CycleWords.of(text);
    }
    if (GICS_CODES.contains(key)) {
      return GicsNames.beside(text);
    }
    if (key.equals("outcome") || key.equals("message")) {
      return CycleWords.within(text);
    }
    return PROSE.contains(key) && text.contains("GICS") ? GicsNames.within(text) : text;
  }

  static boolean isMachineText(Column column) {
    return MACHINE_TEXT.contains(column.key());
  }

  private static @Nullable String link(String key, String text, Record row) {
    Optional<String> own = row instanceof Linked linked ? linked.linkOf(key) : Optional.empty();
    if (own.isPresent()) {
      return own.get();
    }
    return switch (key) {
      case "index_id", "parent" -> Links.index(text);
      case "security_id" -> Links.security(text);
      case "cycle" -> Links.cycle(text).orElse(null);
      case "title" ->
          row instanceof PublishedQueries.NoticeLine notice
              ? "/notices/" + notice.noticeId()
              : null;
      default -> null;
    };
  }

  private static String number(String key, Number number) {
    if (UNGROUPED.contains(key)) {
      return number.toString();
    }
    if (key.startsWith("weight")) {
      return Words.percent(number.doubleValue(), 3);
    }
    if (key.equals("turnover") || key.equals("day_return")) {
      return Words.percent(number.doubleValue(), 2);
    }
    if (key.equals("coverage")) {
      // The private index keeps its ratios in percent.
      return Words.percent(number.doubleValue() / 100, 2);
    }
    if (AS_GIVEN.contains(key)) {
      return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
    boolean whole =
        number instanceof Integer
            || number instanceof Long
            || key.startsWith("shares")
            || Math.abs(number.doubleValue()) >= 1e7;
    return String.format(
        Locale.ROOT,
        whole
            ? "%,.0f"
            : key.startsWith("fif")
                ? "%.2f"
                : key.equals("capping_factor") || key.startsWith("rate_") ? "%.4f" : "%,.3f",
        number.doubleValue());
  }
}
