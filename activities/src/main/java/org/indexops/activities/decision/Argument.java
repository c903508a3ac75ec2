package org.indexops.activities.decision;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** One argument of a decision, as people type it. {@code name} is in snake case. */
public record Argument(String name, String description, Class<?> type, boolean required) {

  static Argument of(RecordComponent component) {
    boolean optional =
        component.getType() == boolean.class
            || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    return new Argument(
        component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT),
        requireNonNull(component.getAnnotation(Arg.class)).value(),
        component.getType(),
        !optional);
  }

  public boolean isFlag() {
    return type == boolean.class;
  }

  /** The codes to choose from; empty unless the type is an enum. */
  public List<String> choices() {
    return type.isEnum()
        ? Stream.of(type.getEnumConstants()).map(constant -> ((Coded) constant).code()).toList()
        : List.of();
  }

  @Nullable Object parse(@Nullable String given) {
    if (given == null || given.isBlank()) {
      Refusal.unless(!required, "%s is missing: %s", name, description);
      return isFlag() ? Boolean.FALSE : null;
    }
    try {
      return convert(given.strip());
    } catch (DateTimeException | NumberFormatException e) {
      throw new Refusal(
          "%s is '%s': expected %s"
              .formatted(
                  name,
                  given,
                  type == LocalDate.class
                      ? "a date such as 2027-02-26"
                      : type == YearMonth.class ? "a month such as 2027-02" : "a number"));
    } catch (IllegalArgumentException e) {
      throw new Refusal("%s is '%s': %s".formatted(name, given, e.getMessage()));
    }
  }

  private Object convert(String text) {
    require(
        text.length() <= 2000 && text.chars().noneMatch(Character::isISOControl),
        "expected one line of text");
    if (type == LocalDate.class) {
      return LocalDate.parse(matching(text, "\\d{4}-.*"));
    }
    if (type == YearMonth.class) {
      return YearMonth.parse(matching(text, "\\d{4}-.*"));
    }
    if (type == int.class || type == Integer.class) {
      return Integer.valueOf(text);
    }
    if (type == BigDecimal.class) {
      return new BigDecimal(matching(text.replace("%", ""), "-?[0-9.]{1,30}"))
          .movePointLeft(text.endsWith("%") ? 2 : 0);
    }
    if (type == Country.class) {
      return Country.parse(text);
    }
    if (type == IndexId.class) {
      return new IndexId(text);
    }
    if (type == SecurityId.class) {
      return new SecurityId(text);
    }
    if (isFlag()) {
      require(text.equals("true") || text.equals("false"), "expected true or false");
      return Boolean.valueOf(text);
    }
    if (type.isEnum()) {
      int position = choices().stream().map(Argument::loosely).toList().indexOf(loosely(text));
      require(position >= 0, "expected one of " + String.join(", ", choices()));
      return type.getEnumConstants()[position];
    }
    return text;
  }

  private static String loosely(String code) {
    return code.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  private static String matching(String text, String pattern) {
    if (!text.matches(pattern)) {
      throw new NumberFormatException(text);
    }
    return text;
  }

  private static void require(boolean condition, String expected) {
    if (!condition) {
      throw new IllegalArgumentException(expected);
    }
  }
}
