package org.indexops.intake.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.rulebook.Comparison;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.intake.cell.Cells;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the {@code screens} of one index. */
record ScreensBlock(YamlFile file, FieldNames names) {
  static final List<String> KEYS =
      List.of("field", "in", "not_in", "at_least", "at_most", "members", "missing");

  /** What becomes of a security that has no value. */
  enum Missing implements Coded {
    FAIL,
    KEEP
  }

  List<Screen> read(YamlMapping index) {
    List<Screen> screens = new ArrayList<>();
    for (Node item : index.oneOrMore("screens")) {
      YamlMapping.of(file, item, KEYS).ifPresent(block -> addTo(screens, block));
    }
    return screens;
  }

  /** A lower and an upper bound together are two screens. */
  private void addTo(List<Screen> screens, YamlMapping block) {
    block.refuseBlanks(List.of("members", "missing"));
    Optional<Field> field = block.required("field", names.at(block, "field", FieldNames.Use.ANY));
    boolean keep =
        block
            .optional("missing", YamlMapping.coded(Missing.class))
            .equals(Optional.of(Missing.KEEP));
    List<Comparison> stated =
        Stream.of(Comparison.values())
            .filter(test -> block.written().contains(test.code()))
            .toList();
    boolean isRange =
        stated.equals(List.of(Comparison.AT_LEAST, Comparison.AT_MOST)) && !block.has("members");
    if (stated.size() != 1 && !isRange) {
      block.fault(
          "field",
          "expected exactly one of in, not_in, at_least and at_most in this screen; write another screen for each further test");
    } else if (field.isPresent()) {
      for (Comparison test : stated) {
        block.refuseBlanks(List.of(test.code()));
        if (suits(block, field.get(), test)) {
          Optional<Condition> forMembers = condition(block, "members", field.get(), test);
          condition(block, test.code(), field.get(), test)
              .map(
                  condition ->
                      new Screen(field.get(), condition, forMembers.orElse(condition), keep))
              .ifPresent(
                  screen -> {
                    screens.add(screen);
                    checkBounds(block, screen, screens);
                  });
        }
      }
    }
  }

  private static boolean suits(YamlMapping block, Field field, Comparison test) {
    if (field instanceof StandardField standard
        && test.isBound() != (standard.kind() == StandardField.Kind.NUMBER)) {
      block.fault(
          test.code(),
          test.isBound()
              ? "expected in or not_in, since %s is not a number".formatted(field.code())
              : "expected at_least or at_most, since %s is a number".formatted(field.code()));
      return false;
    }
    return true;
  }

  private static Optional<Condition> condition(
      YamlMapping block, String key, Field field, Comparison test) {
    List<String> operands =
        test.isBound()
            ? block.optional(key, text -> bound(field, text)).stream().toList()
            : block.list(key, text -> value(field, text)).stream().distinct().toList();
    return operands.isEmpty() ? Optional.empty() : Optional.of(test.with(operands));
  }

  private static String bound(Field field, String text) {
    if (field == StandardField.FREE_FLOAT) {
      return String.valueOf(Scalars.share(text));
    }
    BigDecimal bound = Scalars.number(text);
    if (field == StandardField.DIVIDEND_YIELD
        && !text.endsWith("%")
        && bound.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException("expected a percentage, such as %s%%".formatted(text));
    }
    return bound.toPlainString();
  }

  private static String value(Field field, String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("expected a value");
    }
    if (!(field instanceof StandardField standard)) {
      return Cells.TEXT.parser().apply(text);
    }
    return switch (standard) {
      case COUNTRY -> Country.parse(text).code();
      case CURRENCY -> CurrencyCode.parse(text).code();
      case REGION -> YamlMapping.coded(Region.class).apply(text).code();
      case STATUS -> YamlMapping.coded(MarketStatus.class).apply(text).code();
      case GICS -> OptionKeys.gicsLevel(text);
      case SECTOR -> gicsCode(text, 2);
      case INDUSTRY_GROUP -> gicsCode(text, 4);
      case INDUSTRY -> gicsCode(text, 6);
      case SUB_INDUSTRY -> gicsCode(text, 8);
      default -> Cells.TEXT.parser().apply(text);
    };
  }

  private static String gicsCode(String text, int digits) {
    if (text.length() != digits || !text.matches("[0-9]+")) {
      throw new IllegalArgumentException(
          "expected a GICS code of %s digits; the field gics takes any level".formatted(digits));
    }
    return text;
  }

  private static void checkBounds(YamlMapping block, Screen screen, List<Screen> soFar) {
    if (least(screen.forMembers()) > least(screen.condition())
        || most(screen.forMembers()) < most(screen.condition())) {
      block.warn(
          "members",
          "is stricter than the bound for a newcomer, so a security between the two enters and leaves by turns");
    }
    if (soFar.stream()
        .filter(other -> other.field().equals(screen.field()))
        .anyMatch(
            other ->
                least(other.condition()) > most(screen.condition())
                    || least(screen.condition()) > most(other.condition()))) {
      block.fault(
          Comparison.of(screen.condition()).code(),
          "expected bounds that some value of %s can meet, but its at_least is above its at_most"
              .formatted(screen.field().code()));
    }
  }

  private static double least(Condition condition) {
    return condition instanceof Condition.AtLeast limit ? limit.bound() : Double.NEGATIVE_INFINITY;
  }

  private static double most(Condition condition) {
    return condition instanceof Condition.AtMost limit ? limit.bound() : Double.POSITIVE_INFINITY;
  }
}
