package org.indexops.ops.web.console;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.daily.CarriedDates;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.TableViews;
import org.jspecify.annotations.Nullable;

/** An overlay's page: its one series and its rule, and no constituents. */
public record OverlayPage(TableViews views, IndexDefinition index) {

  /**
   * What its template shows.
   *
   * @param chart JSON: the days as epoch seconds, then the levels
   * @param members the index whose constituents earn its return
   * @param carried the rates that the last close carried forward, in words
   */
  public record Body(
      PublishedQueries.@Nullable LevelLine last,
      @Nullable Double level,
      String variant,
      String chart,
      String rule,
      Link parent,
      Link members,
      List<String> carried) {}

  Page page(Request request) {
    FamilyView context = views.lookup().context(request);
    List<PublishedQueries.LevelLine> levels = new ArrayList<>();
    views
        .indexes()
        .levels()
        .listing(request)
        .forEach(new RowSource.Query("", 0, false), levels::add);
    PublishedQueries.LevelLine last = levels.isEmpty() ? null : levels.get(levels.size() - 1);
    IndexId parent = requireNonNull(index.parent());
    return Page.of("overlay-index", "/indexes", index.name())
        .lead(IndexPages.lead(index))
        .offering(
            request.caller().insider() && levels.size() > 1
                ? List.of(
                    new Link(
                        "Explain the day's move",
                        Address.of(Links.explanation(index.id()))
                            .with("date", requireNonNull(last).date())
                            .toString(),
                        false))
                : List.of())
        .with(
            new Body(
                last,
                last == null ? null : last.headline(),
                Words.of(Overlays.variant(index).code()),
                Json.write(
                    List.of(
                        levels.stream().map(level -> level.date().toEpochDay() * 86_400).toList(),
                        levels.stream().map(PublishedQueries.LevelLine::headline).toList())),
                rule(),
                link(parent),
                link(Overlays.underlying(index, context.facts().family().indexes()).id()),
                last == null ? List.of() : carried(context, last.date())))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Levels", views.indexes().levels()),
                new Tabs.Tab("Family", views.indexes().series())));
  }

  private String rule() {
    Overlay.Formula formula = Overlays.of(index).formula();
    if (formula instanceof Overlay.Hedge hedge) {
      return "with %s%% of each other currency sold one month forward"
          .formatted(plain(hedge.ratio(), 2));
    }
    return formula instanceof Overlay.Decrement decrement
        ? "less %s%% a year".formatted(plain(decrement.rate(), 2))
        : "less %s points a year".formatted(plain(((Overlay.DecrementPoints) formula).points(), 0));
  }

  private List<String> carried(FamilyView context, LocalDate day) {
    return new CarriedDates(context, day)
        .ofOverlay(index.id()).stream()
            .map(
                rate ->
                    "the %s %srate of %s"
                        .formatted(rate.currency(), rate.forward() ? "forward " : "", rate.last()))
            .distinct()
            .toList();
  }

  private static String plain(double number, int shift) {
    return BigDecimal.valueOf(number).movePointRight(shift).stripTrailingZeros().toPlainString();
  }

  private static Link link(IndexId id) {
    return new Link(id.value(), Links.index(id), false);
  }
}
