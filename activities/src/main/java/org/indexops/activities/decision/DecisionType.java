package org.indexops.activities.decision;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.indexops.activities.family.Refusal;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/**
 * One kind of decision.
 *
 * @param name two words, such as {@code review approve}
 * @param request a record whose components are the arguments, each marked {@link Arg}. One called
 *     {@code index} names the family; without it the decision concerns the whole store. One called
 *     {@code period} names the cycle
 * @param cycle the kind of cycle whose workflow takes it, if that is running
 * @param action checks and stores the decision, and says what happens next. It throws {@link
 *     Refusal} to change nothing
 */
public record DecisionType<R extends Record>(
    String name,
    String description,
    Role role,
    @Nullable CycleKind cycle,
    Class<R> request,
    BiFunction<DecisionContext, R, String> action) {
  /** Who may make a decision, where people log in. */
  public enum Role implements Coded {
    OPERATOR,
    APPROVER
  }

  public List<Argument> arguments() {
    return Stream.of(request.getRecordComponents()).map(Argument::of).toList();
  }

  /** Reads arguments as people type them. Throws {@link Refusal}. */
  public R parse(Map<String, String> given) {
    List<Argument> arguments = arguments();
    List<String> names = arguments.stream().map(Argument::name).toList();
    given
        .keySet()
        .forEach(
            key ->
                Refusal.unless(
                    names.contains(key),
                    "%s has no argument %s; it has %s",
                    name,
                    key,
                    String.join(", ", names)));
    Object[] values =
        arguments.stream().map(argument -> argument.parse(given.get(argument.name()))).toArray();
    try {
      return request
          .getConstructor(
              Stream.of(request.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          request + " must be a public record that checks nothing itself", e);
    }
  }
}
