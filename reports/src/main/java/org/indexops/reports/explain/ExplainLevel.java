package org.indexops.reports.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Contribution;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.overlay.OverlayDay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.evidence.QuoteSources;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.RateDays;
import org.indexops.db.input.StoredTables;
import org.indexops.db.levels.LevelStore;
import org.jspecify.annotations.Nullable;

/** Takes a published day's return apart, on the inputs that its close saw. */
public record ExplainLevel(FamilyView context, IndexId index, LocalDate day) {
  private static final double BASIS_POINTS = 10_000;

  /** What made a move, and how much of it that explains. */
  private record Causes(
      List<LevelExplanation.Part> parts,
      List<LevelExplanation.Rate> rates,
      @Nullable OverlayTerms overlay,
      ToDoubleFunction<Variant> basisPoints) {}

  /**
   * Of the index's first currency, unless one is given. Throws {@link Refusal} if there is no such
   * move.
   */
  public LevelExplanation in(@Nullable String currency) {
    ClosedSpan span = ClosedSpan.current(context, day);
    LevelStore store = context.stores().levels();
    Refusal.unless(
        !store.withheld(context.id()).contains(day), "The levels of %s were withheld.", day);
    FamilyView then = context.asOf(span.end().batch()).on(day);
    IndexDefinition definition = definition(then.facts().family());
    String wanted = Objects.requireNonNullElse(currency, definition.currencies().get(0).toString());
    Level level =
        find(span.levels(context.stores(), day), wanted)
            .orElseThrow(
                () -> new Refusal("%s has no %s level on %s.".formatted(index, wanted, day)));
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    Level previous =
        find(span.levels(context.stores(), eve), wanted)
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s starts in %s on %s, at its base value.".formatted(index, wanted, day)));
    Causes causes =
        definition.options().overlay() == null
            ? ofMembers(then, span, definition, level)
            : ofOverlay(then, span, definition, previous);
    LevelExplanation.Variants move =
        LevelExplanation.Variants.of(
            level, variant -> basisPoints(previous.of(variant), level.of(variant)));
    Optional<Level> first =
        find(store.firstPublished(context.id(), day), wanted).filter(was -> !was.equals(level));
    return new LevelExplanation(
        index.value(),
        day,
        level.currency().toString(),
        LevelExplanation.Variants.of(level, previous::of),
        LevelExplanation.Variants.of(level, level::of),
        first.map(was -> LevelExplanation.Variants.of(level, was::of)).orElse(null),
        span.correction(),
        move,
        LevelExplanation.Variants.of(
            level, variant -> move.get(variant) - causes.basisPoints().applyAsDouble(variant)),
        causes.parts(),
        causes.rates(),
        then.batch(),
        then.inputs().history().on(day).number(),
        causes.overlay());
  }

  private Causes ofMembers(
      FamilyView then, ClosedSpan span, IndexDefinition definition, Level level) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    FamilyState start = after(then, span, eve);
    Collection<Holding> members = requireNonNull(start.holdings().get(definition.id())).all();
    if (!definition.id().equals(index)) {
      members =
          Slices.of(definition, members, then.facts(), eve, null)
              .byId()
              .getOrDefault(index, List.of());
    }
    Contribution.Day found =
        Contribution.toNextClose(
            then.facts(),
            then.prices(eve, day),
            start,
            members,
            level.currency(),
            EventTable.of(then.facts().family(), definition.id()));
    List<LevelExplanation.Part> parts = parts(then, found.contributions());
    return new Causes(
        parts,
        rates(then, found),
        null,
        variant -> parts.stream().mapToDouble(part -> part.basisPoints().get(variant)).sum());
  }

  private Causes ofOverlay(
      FamilyView then, ClosedSpan span, IndexDefinition definition, Level previous) {
    OverlayDay terms =
        OverlayDay.of(definition, after(then, span, day).holdings(), day, then.facts().data().fx())
            .orElseThrow();
    return new Causes(
        List.of(),
        List.of(),
        OverlayTerms.of(terms, context.stores().referenceData().inputs(then.batch())),
        variant -> basisPoints(previous.of(variant), terms.level()));
  }

  private static FamilyState after(FamilyView then, ClosedSpan span, LocalDate close) {
    return new Recalculation(then)
        .close(span.opening(then), close, new Recalculation.Listener() {})
        .state();
  }

  private static double basisPoints(double from, double to) {
    return from == 0 ? 0 : (to / from - 1) * BASIS_POINTS;
  }

  private IndexDefinition definition(Family family) {
    return Stream.concat(
            family.indexes().stream().filter(own -> own.id().equals(index)),
            family.indexes().stream()
                .filter(split -> Slices.areDefinedBy(split) && Slices.isSliceOf(split, index)))
        .findFirst()
        .orElseThrow(() -> new Refusal("There is no index %s on %s.".formatted(index, day)));
  }

  private Optional<Level> find(List<Level> levels, String currency) {
    return levels.stream()
        .filter(
            level ->
                level.index().equals(index)
                    && level.currency().toString().equalsIgnoreCase(currency))
        .findFirst();
  }

  private List<LevelExplanation.Part> parts(FamilyView then, List<Contribution> contributions) {
    QuoteSources sources = new QuoteSources(context.sql(), then.batch());
    Map<SecurityId, InputLine> before =
        sources.prices(
            contributions.stream()
                .collect(
                    Collectors.toMap(part -> part.holding().security(), Contribution::before)));
    Map<SecurityId, InputLine> after =
        sources.prices(
            contributions.stream()
                .collect(Collectors.toMap(part -> part.holding().security(), Contribution::after)));
    Inputs inputs = context.stores().referenceData().inputs(then.batch());
    return contributions.stream()
        .map(
            part -> {
              SecurityId security = part.holding().security();
              SecurityRow row = then.facts().describe(security, day);
              return new LevelExplanation.Part(
                  security.value(),
                  row.name(),
                  part.holding().indexShares(),
                  part.weight(),
                  new LevelExplanation.Variants(
                      part.price() * BASIS_POINTS,
                      part.gross() * BASIS_POINTS,
                      part.net() * BASIS_POINTS),
                  priced(part.before(), before.get(security)),
                  priced(part.after(), after.get(security)),
                  events(part, row.country(), inputs, then.facts().data()));
            })
        .sorted(
            Comparator.comparingDouble(
                    (LevelExplanation.Part part) ->
                        -Math.abs(part.basisPoints().get(Variant.GROSS)))
                .thenComparing(LevelExplanation.Part::security))
        .toList();
  }

  private static List<Evidence> events(
      Contribution part, Country country, Inputs inputs, ReferenceData data) {
    boolean taxed =
        part.events().stream()
            .anyMatch(
                event ->
                    event.terms() instanceof EventTerms.Dividend
                        || event.terms() instanceof EventTerms.SpecialDividend);
    return Stream.concat(
            part.events().stream()
                .flatMap(
                    event ->
                        inputs.events().stream().filter(row -> row.row().id().equals(event.id())))
                .map(row -> Evidence.ofEvent(row, data)),
            inputs.rows(StoredTables.WITHHOLDING).stream()
                .filter(row -> taxed && row.row().country().equals(country))
                .map(
                    row ->
                        new Evidence(
                            "Withholding in %s: %s"
                                .formatted(country, Evidence.plain(row.row().rate())),
                            InputLine.of(row))))
        .toList();
  }

  private List<LevelExplanation.Rate> rates(FamilyView then, Contribution.Day found) {
    QuoteSources sources = new QuoteSources(context.sql(), then.batch());
    return found.rates().keySet().stream()
        .filter(currency -> !currency.equals(CurrencyCode.USD))
        .sorted()
        .map(
            currency -> {
              double before = requireNonNull(found.previousRates().get(currency));
              double after = requireNonNull(found.rates().get(currency));
              return new LevelExplanation.Rate(
                  currency.code(),
                  before,
                  sources
                      .rate(currency, DayCalendar.BUSINESS_DAYS.previous(day), before)
                      .orElse(null),
                  after,
                  sources.rate(currency, day, after).orElse(null),
                  new RateDays(context.sql(), then.batch())
                      .lastUpTo(currency, day)
                      .filter(day::isAfter)
                      .orElse(null));
            })
        .toList();
  }

  private static LevelExplanation.Priced priced(Quote quote, @Nullable InputLine source) {
    return new LevelExplanation.Priced(
        quote.price(), quote.currency().code(), quote.date(), source);
  }
}
