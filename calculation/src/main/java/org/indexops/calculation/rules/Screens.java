package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Figures;
import org.jspecify.annotations.Nullable;

/** Tests candidates against an index's screens. Bounds are inclusive. */
final class Screens {
  /** One screen, for members or for the rest. */
  private record Test(Screen screen, boolean numeric, String bound, Predicate<FieldValue> passes) {}

  private static final int LISTED_VALUES = 12;

  private final FieldValues fields;
  private final List<Test> forMembers;
  private final List<Test> forOthers;

  Screens(List<Screen> screens, FieldValues fields) {
    this.fields = fields;
    forOthers = screens.stream().map(screen -> test(screen, screen.condition())).toList();
    forMembers = screens.stream().map(screen -> test(screen, screen.forMembers())).toList();
  }

  /** Every screen's result, also after one has failed. */
  List<Workings.Screened> apply(SecurityId security, @Nullable Terms terms, boolean member) {
    List<Workings.Screened> results = new ArrayList<>();
    for (Test test : member ? forMembers : forOthers) {
      Field field = test.screen().field();
      Optional<FieldValue> value =
          test.numeric()
              ? fields.number(field, security, terms)
              : fields.of(field, security, terms);
      results.add(
          new Workings.Screened(
              field.code(),
              value.map(FieldValue::text).orElse(null),
              test.bound(),
              value.map(test.passes()::test).orElse(test.screen().keepsMissing())));
    }
    return results;
  }

  private static Test test(Screen screen, Condition condition) {
    String note =
        (condition.equals(screen.condition()) ? "" : " for a member")
            + (screen.keepsMissing() ? ", or missing" : "");
    if (condition instanceof Condition.AtLeast least) {
      return new Test(
          screen,
          true,
          "at least " + FieldValue.plain(least.bound()) + note,
          value -> Figures.reaches(requireNonNull(value.number()), least.bound()));
    }
    if (condition instanceof Condition.AtMost most) {
      return new Test(
          screen,
          true,
          "at most " + FieldValue.plain(most.bound()) + note,
          value -> !Figures.exceeds(requireNonNull(value.number()), most.bound()));
    }
    if (condition instanceof Condition.In in) {
      return new Test(
          screen, false, "in " + list(in.values()) + note, among(screen.field(), in.values()));
    }
    List<String> barred = ((Condition.NotIn) condition).values();
    return new Test(
        screen, false, "not in " + list(barred) + note, among(screen.field(), barred).negate());
  }

  private static Predicate<FieldValue> among(Field field, List<String> values) {
    if (field instanceof StandardField standard && standard.kind() == StandardField.Kind.GICS) {
      return value -> values.stream().anyMatch(value.text()::startsWith);
    }
    Set<String> keys =
        values.stream()
            .map(
                text ->
                    field == StandardField.CURRENCY
                        ? CurrencyCode.parse(text).major().toString()
                        : field.key(text))
            .collect(Collectors.toSet());
    // 5% is 0.05, and 007 is 7.
    return value ->
        keys.contains(field.key(value.text()))
            || (value.number() != null && keys.contains(FieldValue.plain(value.number())));
  }

  private static String list(List<String> values) {
    return values.size() > LISTED_VALUES ? "a list of " + values.size() : String.join(", ", values);
  }
}
