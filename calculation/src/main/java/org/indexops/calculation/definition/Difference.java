package org.indexops.calculation.definition;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Scope;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One key of one index that differs between two definitions.
 *
 * @param refusal why it cannot change in an index that is running, or null if it can
 */
public record Difference(
    IndexId index, String key, String was, String now, @Nullable String refusal) {
  public static final String NEW_INDEX = "id";
  public static final String CAPPING = "sector_capped";
  public static final String TRANSITION = "transition_from";

  public static final String EDITION = "edition";
  private static final String ANOTHER_INDEX =
      "that would make it another index; add one under a new id";
  private static final String REBASED =
      "every published level rests on it; add an index under a new id";

  /** {@code was} is null for an index that is new. */
  public static List<Difference> between(@Nullable IndexDefinition was, IndexDefinition now) {
    if (was == null) {

      Stream<Difference> parameters =
          Stream.of(Parameter.values())
              .filter(now.thresholds().stated()::containsKey)
              .map(
                  parameter ->
                      new Difference(
                          now.id(),
                          parameter.code(),
                          text(parameter.defaultValue()),
                          text(now.thresholds().value(parameter)),
                          null));
      return Stream.concat(
              Stream.of(new Difference(now.id(), NEW_INDEX, "", summary(now), null)), parameters)
          .toList();
    }
    Pair pair = new Pair(was, now);
    String wholeSeries =
        !now.methodology().hasCloses()
            ? "each private publication recalculates all history, which would lose the rules that it was published under"
            : null;
    Stream<Difference> keys =
        Stream.of(
            pair.of("name", IndexDefinition::name, null),
            now.options().overlay() == null
                ? pair.of("currencies", IndexDefinition::currencies, wholeSeries)
                : pair.of("currency", IndexDefinition::currencies, ANOTHER_INDEX),
            pair.of(CAPPING, IndexDefinition::sectorCapped, null),
            pair.of(TRANSITION, index -> index.options().transitionFrom(), null),
            pair.of(EDITION, index -> index.options().edition(), null),
            pair.of("methodology", IndexDefinition::methodology, ANOTHER_INDEX),
            pair.of("parent", IndexDefinition::parent, ANOTHER_INDEX),
            pair.of("segment", IndexDefinition::segment, ANOTHER_INDEX),
            pair.of("scope", Difference::scope, ANOTHER_INDEX),
            pair.of("universe", index -> index.options().universe(), ANOTHER_INDEX),
            pair.of("domestic", index -> index.options().domestic(), ANOTHER_INDEX),
            pair.of("base_date", IndexDefinition::baseDate, REBASED),
            pair.of("base_value", IndexDefinition::baseValue, REBASED));
    Stream<Difference> parameters =
        Stream.of(Parameter.values())
            .map(
                parameter ->
                    pair.of(
                        parameter.code(),
                        index -> index.thresholds().value(parameter),
                        parameter == Parameter.GICS_NOTICE_DAYS
                            ? "it decides in which month each code already loaded takes effect"
                            : wholeSeries));
    return Stream.of(keys, pair.ownKeys(), parameters)
        .flatMap(Function.identity())
        .filter(found -> !found.was().equals(found.now()))
        .toList();
  }

  /** {@code was} is null for a family that is new. */
  public static List<Difference> inFamily(@Nullable Family was, Family now) {
    Map<IndexId, IndexDefinition> old =
        Stream.ofNullable(was)
            .flatMap(family -> family.indexes().stream())
            .collect(Collectors.toMap(IndexDefinition::id, index -> index));
    return now.indexes().stream()
        .flatMap(index -> between(old.get(index.id()), index).stream())
        .toList();
  }

  public String describe() {
    return key.equals(NEW_INDEX)
        ? "%s is new: %s".formatted(index, now)
        : "%s: %s changes from %s to %s".formatted(index, key, was, now);
  }

  private record Pair(IndexDefinition was, IndexDefinition now) {
    /** The keys of {@link DefinitionText} that either has. */
    Stream<Difference> ownKeys() {
      Map<String, String> before = DefinitionText.keys(was.options());
      Map<String, String> after = DefinitionText.keys(now.options());
      return Stream.concat(before.keySet().stream(), after.keySet().stream())
          .distinct()
          .map(
              key ->
                  new Difference(
                      now.id(),
                      key,
                      text(before.get(key)),
                      text(after.get(key)),
                      refusal(key, before.containsKey(key) && after.containsKey(key))));
    }

    private static @Nullable String refusal(String key, boolean inBoth) {
      return switch (key) {
        case DefinitionText.VARIANT -> ANOTHER_INDEX;
        case DefinitionText.DECREMENT, DefinitionText.DECREMENT_POINTS, DefinitionText.HEDGED ->
            inBoth ? null : ANOTHER_INDEX;
        default -> null;
      };
    }

    Difference of(
        String key, Function<IndexDefinition, @Nullable Object> value, @Nullable String refusal) {
      return new Difference(now.id(), key, text(value.apply(was)), text(value.apply(now)), refusal);
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Difference::text).collect(Collectors.joining(" "));
    }
    return value instanceof Coded constant ? constant.code() : Objects.toString(value, "none");
  }

  private static String scope(IndexDefinition index) {
    Scope scope = index.options().scope();
    return Stream.concat(
            Stream.of(scope.countries(), scope.regions(), scope.statuses(), scope.gics())
                .filter(part -> !part.isEmpty())
                .map(part -> "only " + text(part)),
            scope.splits().stream().map(split -> "split by " + text(split)))
        .collect(Collectors.joining(", "));
  }

  /** A whole definition in words, but for its parameters. */
  public static String summary(IndexDefinition index) {
    return "%s, %s%s, from %s at %s, in %s%s"
        .formatted(
            index.name(),
            index.methodology().code(),
            index.parent() == null ? "" : " of " + index.parent(),
            index.baseDate(),
            text(index.baseValue()),
            text(index.currencies()),
            Stream.of(
                    index.sectorCapped() ? "sector capped" : "",
                    index.segment() == null ? "" : index.segment().code(),
                    index.options().edition() == GimiEdition.DEFAULT
                        ? ""
                        : "edition " + index.options().edition().code(),
                    scope(index),
                    index.options().domestic() ? "domestic" : "",
                    index.options().transitionFrom() == null
                        ? ""
                        : "in transition from " + index.options().transitionFrom(),
                    DefinitionText.keys(index.options()).entrySet().stream()
                        .map(key -> key.getKey() + " " + key.getValue())
                        .collect(Collectors.joining(", ")))
                .filter(part -> !part.isEmpty())
                .map(", "::concat)
                .collect(Collectors.joining()));
  }
}
