package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.db.access.Role;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.view.Constituents;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.IndexViews;
import org.indexops.ops.web.view.TableViews;
import org.jspecify.annotations.Nullable;

/** The indexes, and one index. */
public record IndexPages(Console console, TableViews views) {

  /**
   * One index. {@code chart} is JSON: the days as epoch seconds, then the price, gross and net
   * levels.
   */
  public record Body(
      PublishedQueries.@Nullable LevelLine last,
      String chart,
      List<Link> currencies,
      LocalDate day,
      @Nullable LocalDate carriedFrom,
      List<String> carried,
      int constituents,
      List<IndexViews.Share> sectors,
      List<IndexViews.Share> countries) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/indexes",
            Role.VIEWER,
            request ->
                Page.of("list", "/indexes", "Indexes")
                    .showing(Tabs.of(request, views.indexes().list()))),
        Route.page(
            "/indexes/{index}",
            Role.VIEWER,
            request -> {
              FamilyTimeline context = views.lookup().context(request);
              if (context.hasCloses()) {
                IndexDefinition index = FamilyLookup.index(context.facts(), request);
                console.show(
                    request,
                    index.options().overlay() == null
                        ? page(request, index)
                        : new OverlayPage(views, index).page(request));
              } else {
                request.http().redirect("/private/" + Links.encode(context.id()));
              }
            }));
  }

  static String lead(IndexDefinition index) {
    String identifiers = Labels.index(index).identifiers();
    return "%s · %s%s · since %s%s"
        .formatted(
            index.id(),
            index.methodology().code(),
            index.parent() == null ? "" : " of " + index.parent(),
            index.baseDate(),
            identifiers.isEmpty() ? "" : " · " + identifiers);
  }

  /** The series' last day stands in for one on which it has no move. */
  private static LocalDate dayToExplain(LocalDate asked, List<PublishedQueries.LevelLine> levels) {
    LocalDate last = levels.get(levels.size() - 1).date();
    return asked.isAfter(levels.get(0).date()) && asked.isBefore(last) ? asked : last;
  }

  private Page page(Request request, IndexDefinition index) {
    IndexViews indexes = views.indexes();
    List<PublishedQueries.LevelLine> levels = new ArrayList<>();
    indexes.levels().listing(request).forEach(new RowSource.Query("", 0, false), levels::add);
    String chart =
        Json.write(
            List.of(
                levels.stream().map(level -> level.date().toEpochDay() * 86_400).toList(),
                levels.stream().map(PublishedQueries.LevelLine::price).toList(),
                levels.stream().map(PublishedQueries.LevelLine::gross).toList(),
                levels.stream().map(PublishedQueries.LevelLine::net).toList()));
    FamilyView context = views.lookup().context(request);
    String currency = IndexViews.currency(context, index, request);
    List<String> current = index.currencies().stream().map(Object::toString).toList();
    List<Link> currencies =
        IndexViews.currencies(context, index).stream()
            .map(
                code ->
                    new Link(
                        current.contains(code) ? code : code + " (discontinued)",
                        Address.of(request).with("currency", code).toString(),
                        code.equals(currency)))
            .toList();
    Constituents.AfterClose held = indexes.afterClose(request);
    return Page.of("index", "/indexes", index.name())
        .lead(lead(index))
        .offering(
            request.caller().insider() && levels.size() > 1
                ? List.of(
                    new Link(
                        "Explain the day's move",
                        Address.of(Links.explanation(index.id()))
                            .with("date", dayToExplain(held.day(), levels))
                            .with("currency", currency)
                            .toString(),
                        false))
                : List.of())
        .with(
            new Body(
                levels.isEmpty() ? null : levels.get(levels.size() - 1),
                chart,
                currencies,
                held.day(),
                held.carriedFrom(),
                held.carried(),
                held.lines().size(),
                indexes.sectors().first(request, RowSource.MOST_COUNTED),
                indexes.countries().first(request, RowSource.MOST_COUNTED)))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Constituents", indexes.constituents()),
                new Tabs.Tab("Changes", indexes.changes()),
                new Tabs.Tab("Levels", indexes.levels()),
                new Tabs.Tab("Family", indexes.series())));
  }
}
