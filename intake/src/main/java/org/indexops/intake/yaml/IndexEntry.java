package org.indexops.intake.yaml;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;
import org.yaml.snakeyaml.nodes.Node;

/** Reads one index, and checks what can be checked without the others. */
record IndexEntry(YamlFile file, YamlMapping keys, FieldNames names) {
  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "id",
                  "name",
                  "methodology",
                  "parent",
                  "base_date",
                  "base_value",
                  "currencies",
                  "parameters"),
              Stream.concat(PublicationKeys.KEYS.stream(), OptionKeys.OWNERS.keySet().stream()))
          .toList();

  Optional<IndexId> id() {
    return keys.required("id", text -> new IndexId(Scalars.line(text)));
  }

  /** Reports every fault. Empty if a required key is missing or wrong. */
  Optional<IndexDefinition> definition(Optional<IndexId> id) {
    Optional<String> name = keys.optional("name", Scalars::line);
    Optional<MethodologyId> methodology =
        keys.required("methodology", YamlMapping.coded(MethodologyId.class));
    Optional<IndexId> parent = keys.optional("parent", IndexId::new);
    Optional<Segment> segment = keys.optional("segment", YamlMapping.coded(Segment.class));
    boolean capped = keys.optional("sector_capped", Scalars::flag).orElse(false);
    Optional<LocalDate> baseDate = keys.required("base_date", Scalars::date);
    Optional<Double> baseValue = keys.optional("base_value", Scalars::positive);
    List<SeriesCurrency> currencies = currencies();
    Thresholds thresholds =
        keys.mapping("parameters", ParametersBlock.KEYS)
            .map(ParametersBlock::read)
            .orElse(Thresholds.DEFAULTS);
    IndexOptions options =
        new OptionKeys(file, keys)
            .read(baseDate)
            .withSchedule(
                keys.mapping("schedule", ScheduleBlock.KEYS)
                    .flatMap(ScheduleBlock::read)
                    .orElse(null))
            .withPublication(PublicationKeys.read(keys));
    if (methodology.isEmpty()) {
      return Optional.empty();
    }
    MethodologyId kind = methodology.get();
    checkKeysSuit(kind, thresholds);
    if (kind.has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK)) {
      options = options.withRulebook(rulebook());
    }
    if (kind.has(MethodologyId.Trait.NO_MEMBERS)) {
      options = options.withOverlay(OverlayKeys.read(keys).orElse(null));
      currencies = overlayCurrency();
    }
    baseDate.ifPresent(day -> checkBaseDate(kind, day));
    if (id.isEmpty() || baseDate.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new IndexDefinition(
            id.get(),
            name.orElse(id.get().value()),
            kind,
            parent.orElse(null),
            kind.has(MethodologyId.Trait.SEGMENTED) ? segment.orElse(Segment.STANDARD) : null,
            capped,
            baseDate.get(),
            baseValue.orElse(kind.defaultBaseValue()),
            currencies,
            thresholds,
            options));
  }

  private Rulebook rulebook() {
    keys.refuseBlanks(List.of("schedule", "screens", "select", "weight"));
    if (!keys.has("parent") && !keys.has("schedule")) {
      keys.fault("schedule", "expected a schedule, or a parent with which to be reviewed");
    }
    List<Screen> screens = new ScreensBlock(file, names).read(keys);
    Optional<Select> select =
        keys.mapping("select", SelectBlock.KEYS).flatMap(block -> SelectBlock.read(block, names));
    return new Rulebook(
        screens,
        select.orElse(null),
        keys.mapping("weight", WeightBlock.KEYS)
            .map(block -> new WeightBlock(block, names).read(keys.has("select"), select))
            .orElse(Weighting.FLOAT_CAP));
  }

  private List<SeriesCurrency> overlayCurrency() {
    if (keys.has("currencies")) {
      keys.fault("currencies", "expected currency instead: an overlay has one series");
    }
    return keys.required("currency", IndexEntry::seriesCurrency).stream().toList();
  }

  private void checkKeysSuit(MethodologyId kind, Thresholds thresholds) {
    boolean mayHaveParent = kind.has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK);
    if (!mayHaveParent && kind.derived() != keys.has("parent")) {
      keys.fault(
          "parent",
          "expected %s parent for methodology %s"
              .formatted(kind.derived() ? "a" : "no", kind.code()));
    }
    if ((kind.derived() || (mayHaveParent && keys.has("parent")))
        && !thresholds.stated().isEmpty()) {
      keys.fault(
          "parameters",
          "expected parameters only on a family's root, which its derived indexes follow");
    }
    OptionKeys.OWNERS.forEach(
        (key, owners) -> {
          if (keys.has(key) && !owners.contains(kind)) {
            keys.fault(
                key,
                "expected this key only with methodology "
                    + owners.stream().map(MethodologyId::code).collect(Collectors.joining(" or ")));
          }
        });
  }

  private void checkBaseDate(MethodologyId kind, LocalDate day) {
    if (kind.hasCloses() && !DayCalendar.BUSINESS_DAYS.isOpen(day)) {
      keys.fault(
          "base_date",
          "expected a day from Monday to Friday, such as "
              + DayCalendar.BUSINESS_DAYS.previous(day));
    }
  }

  private List<SeriesCurrency> currencies() {
    if (!keys.has("currencies")) {
      return List.of(SeriesCurrency.USD);
    }
    Set<SeriesCurrency> currencies = new LinkedHashSet<>();
    for (Node item : keys.items("currencies", "expected a list such as [USD, EUR, LOCAL]")) {
      SeriesCurrency currency =
          file.scalar(item, "currencies", IndexEntry::seriesCurrency).orElse(null);
      if (currency != null && !currencies.add(currency)) {
        file.fault(item, "currencies", "expected each currency once");
      }
    }
    return List.copyOf(currencies);
  }

  private static SeriesCurrency seriesCurrency(String text) {
    SeriesCurrency currency = SeriesCurrency.parse(text);
    CurrencyCode unit = currency.currency();
    if (unit != null && unit.isMinor()) {
      throw new IllegalArgumentException(
          "expected %s: an index has no series in a minor unit, such as pence or cents"
              .formatted(unit.major()));
    }
    return currency;
  }
}
