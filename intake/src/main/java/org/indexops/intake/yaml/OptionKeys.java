package org.indexops.intake.yaml;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the keys that only some methodologies take. */
record OptionKeys(YamlFile file, YamlMapping keys) {
  /** Each such key, with the methodologies that take it. */
  static final Map<String, List<MethodologyId>> OWNERS = owners();

  private static final Pattern GICS_LEVEL = Pattern.compile("([0-9]{2}){1,4}");
  private static final Pattern SEMI_ANNUAL = Pattern.compile("[0-9]{4}-(05|11)");

  private static Map<String, List<MethodologyId>> owners() {
    Map<String, List<MethodologyId>> owners = new TreeMap<>();
    for (MethodologyId id : MethodologyId.values()) {
      id.ownKeys().forEach(key -> owners.computeIfAbsent(key, any -> new ArrayList<>()).add(id));
    }
    return Collections.unmodifiableMap(owners);
  }

  IndexOptions read(Optional<LocalDate> baseDate) {
    Scope scope =
        new Scope(
            values("countries", Country::parse),
            values("regions", YamlMapping.coded(Region.class)),
            values("status", YamlMapping.coded(MarketStatus.class)),
            values("gics", OptionKeys::gicsLevel),
            splits());
    Optional<YearMonth> transition = keys.optional("transition_from", OptionKeys::semiAnnual);
    if (transition.isPresent()
        && baseDate.isPresent()
        && baseDate
            .get()
            .isAfter(DayCalendar.BUSINESS_DAYS.lastOf(transition.get().minusMonths(1)))) {
      keys.fault("transition_from", "expected a review whose cut-off is not before the base date");
    }
    return new IndexOptions(
            scope,
            keys.optional("universe", Scalars::line).orElse(null),
            keys.optional("domestic", Scalars::flag).orElse(false),
            transition.orElse(null))
        .withEdition(
            keys.optional("edition", text -> Coded.parse(GimiEdition.class, text))
                .orElse(GimiEdition.DEFAULT));
  }

  /** One dimension, a list of them to cross, or a list of such lists. */
  private List<List<SplitKey>> splits() {
    List<Node> items = keys.oneOrMore("split_by");
    Stream<List<Node>> splits =
        items.stream().anyMatch(SequenceNode.class::isInstance)
            ? items.stream()
                .map(item -> item instanceof SequenceNode list ? list.getValue() : List.of(item))
            : Stream.of(items);
    return splits
        .map(split -> parse(split, "split_by", YamlMapping.coded(SplitKey.class)))
        .filter(split -> !split.isEmpty())
        .distinct()
        .toList();
  }

  private <T> List<T> values(String key, Function<String, T> parser) {
    return parse(keys.oneOrMore(key), key, parser);
  }

  private <T> List<T> parse(List<Node> items, String key, Function<String, T> parser) {
    return items.stream()
        .flatMap(item -> file.scalar(item, key, parser).stream())
        .distinct()
        .toList();
  }

  static String gicsLevel(String text) {
    if (!GICS_LEVEL.matcher(text).matches()) {
      throw new IllegalArgumentException("expected a GICS code of 2, 4, 6 or 8 digits, such as 55");
    }
    return text;
  }

  private static YearMonth semiAnnual(String text) {
    if (!SEMI_ANNUAL.matcher(text).matches()) {
      throw new IllegalArgumentException("expected a May or a November, such as 2007-05");
    }
    return YearMonth.parse(text);
  }
}
