package org.indexops.ops.web.view;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.definition.DefinitionHistory;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calendars.market.Country;
import org.indexops.db.access.Role;
import org.indexops.db.query.HoldingQueries;
import org.indexops.db.query.PublishedLevels;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.jspecify.annotations.Nullable;

/** Indexes, their levels, holdings and changes. All of it is published. */
public record IndexViews(FamilyLookup lookup, Constituents holdings) {
  private static final List<Param> DATE =
      List.of(
          Param.query(
              "date",
              LocalDate.class,
              "After the last close on or before this day. Default: the last of all."));

  /** An index and its last price level, in its first currency. An overlay gives its own variant. */
  public record IndexLine(
      String indexId,
      String name,
      String methodology,
      @Nullable String parent,
      @Nullable LocalDate lastClose,
      @Nullable String currency,
      @Nullable Double level,
      @Nullable Double dayReturn,
      @Nullable String variant,
      @Nullable String isin,
      @Nullable String ticker,
      @Nullable Integer decimals)
      implements PublishedLevels {}

  /** The part of an index in one sector or country. */
  public record Share(String name, int constituents, double weight) {}

  List<TableView<?>> all() {
    return List.of(list(), constituents(), levels(), changes(), series(), sectors(), countries());
  }

  public TableView<IndexLine> list() {
    return new TableView<>(
        "/indexes",
        Role.VIEWER,
        "Every index, with its last level: the price level, or an overlay's only one.",
        List.of(),
        IndexLine.class,
        request ->
            new MemoryListing<>(
                IndexLine.class,
                lookup.all().stream()
                    .flatMap(
                        context ->
                            context.facts().family().indexes().stream()
                                .map(index -> line(context.id(), index)))
                    .toList()));
  }

  public TableView<Constituents.Line> constituents() {
    return new TableView<>(
        "/indexes/{index}/constituents",
        Role.VIEWER,
        "Holdings after a day's close.",
        DATE,
        Constituents.Line.class,
        request -> new MemoryListing<>(Constituents.Line.class, afterClose(request).lines()));
  }

  public TableView<PublishedQueries.LevelLine> levels() {
    return new TableView<>(
        "/indexes/{index}/levels",
        Role.VIEWER,
        "Daily levels.",
        List.of(Param.query("currency", String.class, "Default: the index's first.")),
        PublishedQueries.LevelLine.class,
        request -> {
          FamilyView context = lookup.context(request);
          IndexDefinition index = FamilyLookup.index(context.facts(), request);
          return lookup
              .published()
              .levels(context.id(), index.id(), currency(context, index, request))
              .map(line -> line.published(index.options().publication()));
        });
  }

  public TableView<PublishedQueries.ChangeLine> changes() {
    return new TableView<>(
        "/indexes/{index}/changes",
        Role.VIEWER,
        "Changes that have taken effect.",
        List.of(),
        PublishedQueries.ChangeLine.class,
        request ->
            lookup
                .published()
                .changes(FamilyLookup.index(lookup.context(request).facts(), request).id()));
  }

  public TableView<HoldingQueries.SeriesLine> series() {
    return new TableView<>(
        "/indexes/{index}/series",
        Role.VIEWER,
        "One day's levels of every series of the index's family.",
        DATE,
        HoldingQueries.SeriesLine.class,
        request -> {
          FamilyTimeline context = lookup.context(request);
          Function<IndexId, PublishedAs> quoted = PublishedAs.in(context.facts().family());
          return new HoldingQueries(lookup.sql())
              .series(context.id(), Constituents.closeOf(context, request.date("date")))
              .map(line -> line.published(quoted.apply(new IndexId(line.series()))));
        });
  }

  public TableView<Share> sectors() {
    return shares("sectors", Constituents.Line::sector, UnaryOperator.identity());
  }

  public TableView<Share> countries() {
    return shares("countries", Constituents.Line::country, code -> new Country(code).englishName());
  }

  public Constituents.AfterClose afterClose(Request request) {
    FamilyView context = lookup.context(request);
    return holdings.after(
        context, FamilyLookup.index(context.facts(), request).id(), request.date("date"));
  }

  /** The index's currencies, and then those that it was published in under earlier definitions. */
  public static List<String> currencies(FamilyView context, IndexDefinition index) {
    DefinitionHistory history = context.inputs().history();
    int inForce = history.on(context.lastClosed()).number();
    Stream<IndexDefinition> earlier =
        history.versions().stream()
            .filter(version -> version.number() <= inForce)
            .flatMap(version -> version.family().indexes().stream())
            .filter(was -> was.id().equals(index.id()));
    return Stream.concat(Stream.of(index), earlier)
        .flatMap(one -> one.currencies().stream())
        .map(Object::toString)
        .distinct()
        .toList();
  }

  public static String currency(FamilyView context, IndexDefinition index, Request request) {
    List<String> known = currencies(context, index);
    String asked = request.query("currency").orElse(known.get(0)).toUpperCase(Locale.ROOT);
    if (!known.contains(asked)) {
      throw new Problem(
          400, "currency is '%s': expected one of %s.".formatted(asked, String.join(", ", known)));
    }
    return asked;
  }

  private TableView<Share> shares(
      String by, Function<Constituents.Line, String> group, UnaryOperator<String> name) {
    return new TableView<>(
        "/indexes/{index}/" + by,
        Role.VIEWER,
        "The weights of " + by + ".",
        DATE,
        Share.class,
        request ->
            new MemoryListing<>(
                Share.class,
                afterClose(request).lines().stream()
                    .collect(Collectors.groupingBy(group))
                    .entrySet()
                    .stream()
                    .map(
                        entry ->
                            new Share(
                                name.apply(entry.getKey()),
                                entry.getValue().size(),
                                entry.getValue().stream()
                                    .mapToDouble(Constituents.Line::weight)
                                    .sum()))
                    .sorted(
                        Comparator.comparingDouble(Share::weight)
                            .reversed()
                            .thenComparing(Share::name))
                    .toList()));
  }

  private IndexLine line(IndexId family, IndexDefinition index) {
    List<PublishedQueries.LevelLine> last =
        lookup.published().lastTwoLevels(family, index.id(), index.currencies().get(0).toString());
    Optional<PublishedQueries.LevelLine> level = last.stream().findFirst();
    PublishedAs quoted = index.options().publication();
    return new IndexLine(
        index.id().value(),
        index.name(),
        index.methodology().code(),
        index.parent() == null ? null : index.parent().value(),
        level.map(PublishedQueries.LevelLine::date).orElse(null),
        level.map(PublishedQueries.LevelLine::currency).orElse(null),
        level.map(line -> quoted.published(line.headline())).orElse(null),
        last.size() == 2 && last.get(1).headline() > 0
            ? last.get(0).headline() / last.get(1).headline() - 1
            : null,
        level
            .map(
                any ->
                    (index.options().overlay() == null ? Variant.PRICE : Overlays.variant(index))
                        .code())
            .orElse(null),
        quoted.isin(),
        quoted.ticker(),
        quoted.decimals());
  }
}
