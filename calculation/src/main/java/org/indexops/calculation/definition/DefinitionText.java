package org.indexops.calculation.definition;

import java.math.BigDecimal;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.rulebook.Comparison;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.market.Country;

/**
 * Writes the keys of a desk's own definition as {@code indexes.yaml} would, each on one line and
 * without its defaults. Reading the text gives the same definition, so two that differ in meaning
 * differ in text.
 */
public final class DefinitionText {
  public static final String SCHEDULE = "schedule";
  public static final String SCREENS = "screens";
  public static final String SELECT = "select";
  public static final String WEIGHT = "weight";
  public static final String VARIANT = "variant";
  public static final String DECREMENT = "decrement";
  public static final String DECREMENT_POINTS = "decrement_points";
  public static final String HEDGED = "hedged";

  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("(?!null$)-?[\\w.]+");

  private DefinitionText() {}

  /** The keys that an index has, in the order in which they are usually written. */
  public static Map<String, String> keys(IndexOptions options) {
    Map<String, String> keys = new LinkedHashMap<>();
    Optional.ofNullable(options.schedule()).ifPresent(dates -> keys.put(SCHEDULE, schedule(dates)));
    Rulebook rules = options.rulebook();
    if (rules != null) {
      if (!rules.screens().isEmpty()) {
        keys.put(SCREENS, list(rules.screens(), DefinitionText::screen));
      }
      Optional.ofNullable(rules.select()).ifPresent(select -> keys.put(SELECT, select(select)));
      keys.put(WEIGHT, weight(rules.weight()));
    }
    Overlay overlay = options.overlay();
    if (overlay != null) {
      keys.put(VARIANT, overlay.variant().code());
      if (overlay.formula() instanceof Overlay.Decrement decrement) {
        keys.put(DECREMENT, percent(decrement.rate()));
      } else if (overlay.formula() instanceof Overlay.DecrementPoints decrement) {
        keys.put(DECREMENT_POINTS, plain(BigDecimal.valueOf(decrement.points())));
      } else {
        keys.put(HEDGED, percent(((Overlay.Hedge) overlay.formula()).ratio()));
      }
    }
    PublishedAs publication = options.publication();
    Optional.ofNullable(publication.isin()).ifPresent(isin -> keys.put("isin", isin));
    Optional.ofNullable(publication.ticker()).ifPresent(ticker -> keys.put("ticker", word(ticker)));
    Optional.ofNullable(publication.decimals())
        .ifPresent(places -> keys.put("decimals", places.toString()));
    return keys;
  }

  private static String schedule(IndexSchedule schedule) {
    StringJoiner text = block();
    if (schedule.months().size() < Month.values().length) {
      text.add("months: " + list(schedule.months(), month -> String.valueOf(month.getValue())));
    }
    if (!schedule.calendar().isEmpty()) {
      text.add("calendar: " + list(schedule.calendar(), Country::code));
    }
    text.add("implement: " + schedule.implement()).add("cut_off: " + schedule.cutOff());
    if (schedule.announce() != null) {
      text.add("announce: " + schedule.announce());
    }
    if (schedule.ifClosed() == IfClosed.NEXT) {
      text.add("if_closed: " + schedule.ifClosed().code());
    }
    return text.toString();
  }

  private static String screen(Screen screen) {
    StringJoiner text = block().add("field: " + name(screen.field()));
    text.add(Comparison.of(screen.condition()).code() + ": " + operands(screen.condition()));
    if (!screen.forMembers().equals(screen.condition())) {
      text.add("members: " + operands(screen.forMembers()));
    }
    return (screen.keepsMissing() ? text.add("missing: keep") : text).toString();
  }

  private static String operands(Condition condition) {
    List<String> operands = Comparison.operands(condition);
    return Comparison.of(condition).isBound()
        ? operands.get(0)
        : list(operands, DefinitionText::word);
  }

  private static String select(Select select) {
    StringJoiner text = block().add("rank_by: " + name(select.rankBy()));
    if (select.order() == Select.Order.ASCENDING) {
      text.add("order: " + select.order().code());
    }
    text.add("count: " + select.count());
    if (select.enterWithin() != select.count()) {
      text.add("enter_within: " + select.enterWithin());
    }
    if (select.stayWithin() != select.count()) {
      text.add("stay_within: " + select.stayWithin());
    }
    if (!select.atMost().isEmpty()) {
      StringJoiner limits = block();
      select.atMost().forEach(limit -> limits.add(name(limit.field()) + ": " + limit.count()));
      text.add("at_most: " + limits);
    }
    return text.toString();
  }

  private static String weight(Weighting weight) {
    StringJoiner text = block();
    if (weight.by() instanceof Weighting.ByRank ranks) {
      text.add("by_rank: " + list(ranks.weights(), DefinitionText::percent));
    } else {
      text.add("by: " + (weight.by() instanceof Weighting.ByField by ? name(by.field()) : "equal"));
    }
    Optional.ofNullable(weight.tilt()).ifPresent(tilt -> text.add("tilt: " + name(tilt)));
    Optional.ofNullable(weight.cap()).ifPresent(cap -> text.add("cap: " + percent(cap)));
    if (!weight.groupCaps().isEmpty()) {
      StringJoiner caps = block();
      weight.groupCaps().forEach(cap -> caps.add(name(cap.field()) + ": " + percent(cap.cap())));
      text.add("group_caps: " + caps);
    }
    Weighting.Concentration limit = weight.concentration();
    if (limit != null) {
      text.add(
          "concentration: {above: %s, together: %s}"
              .formatted(percent(limit.above()), percent(limit.together())));
    }
    if (weight.pricedOn() == Weighting.PricedOn.CUT_OFF) {
      text.add("priced_on: " + weight.pricedOn().code());
    }
    return text.toString();
  }

  private static StringJoiner block() {
    return new StringJoiner(", ", "{", "}");
  }

  private static <T> String list(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String name(Field field) {
    return word(field.code());
  }

  private static String word(String text) {
    return NEEDS_NO_QUOTES.matcher(text).matches() ? text : "'" + text.replace("'", "''") + "'";
  }

  private static String percent(double fraction) {
    return plain(BigDecimal.valueOf(fraction).movePointRight(2)) + "%";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
