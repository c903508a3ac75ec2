package org.indexops.ops.web.console;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.query.PrivateQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.PrivateViews;
import org.indexops.ops.web.view.TableViews;
import org.jspecify.annotations.Nullable;

/** The private index, its freeze reviews, and one of its quarters. */
public record PrivatePages(Console console, TableViews views) {

  /**
   * The index. {@code chart} is JSON: the month ends as epoch seconds, then the levels. {@code
   * stage} is that of an open freeze review.
   */
  public record Overview(
      PrivateQueries.@Nullable ReturnLine last,
      String chart,
      @Nullable String stage,
      @Nullable String frozen,
      List<String> estimates) {}

  /** One quarter. All but its line is absent for a viewer. */
  public record Body(
      PrivateViews.QuarterLine quarter,
      int version,
      @Nullable String waitingFor,
      List<String> revealed,
      @Nullable String reported,
      @Nullable Table signatures,
      List<Link> notices) {}

  public List<Route> all() {
    // First, or "explain" would be taken for a quarter.
    return Stream.concat(
            new PrivateEvidencePages(console, views.privateIndex()).all().stream(),
            pages().stream())
        .toList();
  }

  private List<Route> pages() {
    return List.of(
        Route.page(
            "/private",
            Role.VIEWER,
            request -> {
              List<IndexDefinition> indexes =
                  views.lookup().all().stream()
                      .filter(context -> !context.hasCloses())
                      .map(context -> context.facts().family().root())
                      .toList();
              if (indexes.size() == 1) {
                request.http().redirect(path(indexes.get(0)));
              } else {
                console.show(
                    request,
                    Page.of("list", "/private", "Private index")
                        .lead(
                            indexes.isEmpty()
                                ? "No index in indexes.yaml has the methodology msci-private-infrastructure."
                                : "Choose one.")
                        .offering(
                            indexes.stream()
                                .map(index -> new Link(index.name(), path(index), false))
                                .toList()));
              }
            }),
        console.page("/private/{index}", Role.VIEWER, this::index),
        console.page("/private/{index}/{period}", Role.VIEWER, this::quarter));
  }

  private Page index(Request request) {
    PrivateViews parts = views.privateIndex();
    FamilyView context = parts.context(request);
    List<FreezeCase> reviews =
        request.caller().insider() ? context.stores().freezes().of(context.id()) : List.of();
    Optional<FreezeCase> review = reviews.stream().reduce((earlier, later) -> later);
    List<PrivateQueries.ReturnLine> months =
        parts.published().first(request, RowSource.MOST_COUNTED).stream()
            .filter(line -> line.segment().equals(PrivateSegment.GLOBAL.name()))
            .sorted(Comparator.comparing(PrivateQueries.ReturnLine::monthEnd))
            .toList();
    String chart =
        Json.write(
            List.of(
                months.stream().map(month -> month.monthEnd().toEpochDay() * 86_400).toList(),
                months.stream().map(PrivateQueries.ReturnLine::level).toList()));
    return Page.of("private", "/private", context.facts().family().root().name())
        .lead("%s · since %s".formatted(context.id(), context.facts().family().root().baseDate()))
        .with(
            new Overview(
                months.stream()
                    .filter(month -> month.level() != null)
                    .reduce((earlier, later) -> later)
                    .orElse(null),
                chart,
                review
                    .flatMap(latest -> FreezeOffers.standing(latest, context.today()))
                    .orElse(null),
                context
                    .stores()
                    .freezes()
                    .frozenFrom(context.id())
                    .map(day -> FreezeOffers.frozen(day, context.today()))
                    .orElse(null),
                reviews.stream()
                    .sorted(Comparator.comparing(FreezeCase::year).reversed())
                    .map(FreezeOffers::estimate)
                    .toList()))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Quarters", parts.quarters()),
                new Tabs.Tab("Returns", parts.published()),
                new Tabs.Tab("Freeze reviews", parts.evidence()),
                new Tabs.Tab("Freeze decisions", parts.acts())))
        .offering(
            followedBy(
                review
                    .map(
                        latest ->
                            new Actions(
                                    request,
                                    Map.of(
                                        "index",
                                        context.id().value(),
                                        "period",
                                        String.valueOf(latest.year())))
                                .among(
                                    verb ->
                                        FreezeOffers.verbs(latest.stage(context.today()))
                                            .contains(verb.name())))
                    .orElse(List.of()),
                request.caller().insider() && !months.isEmpty(),
                new Link(
                    "Explain a month", path(context.facts().family().root()) + "/explain", false)));
  }

  private static List<Link> followedBy(List<Link> decisions, boolean offered, Link link) {
    return offered ? Stream.concat(decisions.stream(), Stream.of(link)).toList() : decisions;
  }

  private Page quarter(Request request) {
    PrivateViews parts = views.privateIndex();
    FamilyView context = parts.context(request);
    Quarter quarter = PrivateViews.quarter(context.facts(), request);
    PrivateViews.QuarterLine line = PrivateViews.line(context, quarter, request.caller());
    Tabs.Tab results = new Tabs.Tab("Results", parts.figures().results());
    Tabs.Tab collection = new Tabs.Tab("Collection", parts.collection());
    boolean collecting = line.state().equals("scheduled");
    Page page =
        Page.of("quarter", "/private", context.facts().family().root().name())
            .lead(quarter.toString())
            .showing(
                Tabs.of(
                    request,
                    collecting ? collection : results,
                    new Tabs.Tab("Returns", parts.returns()),
                    new Tabs.Tab("Percentiles", parts.figures().performance()),
                    new Tabs.Tab("Market", parts.figures().market()),
                    new Tabs.Tab("Withheld", parts.figures().withheld()),
                    new Tabs.Tab("Notices", Role.OPERATOR, null),
                    collecting ? results : collection,
                    new Tabs.Tab("Findings", parts.findings()),
                    new Tabs.Tab("Restatements", parts.restatements()),
                    new Tabs.Tab("Their causes", parts.submissions()),
                    new Tabs.Tab("History", Role.OPERATOR, null)));
    if (!request.caller().insider()) {
      return page.with(new Body(line, 0, null, List.of(), null, null, List.of()));
    }
    FourEyes approval = PrivateViews.approval(context, quarter);
    boolean open = approval.version() > 0 && !line.state().equals("published");
    List<PrivateViews.PortfolioLine> portfolios =
        parts.collection().first(request, RowSource.MOST_COUNTED);
    String reported =
        "%s of %s"
            .formatted(
                portfolios.stream().filter(owed -> owed.received() == owed.expected()).count(),
                portfolios.size());
    return page.with(
            new Body(
                line,
                approval.version(),
                open ? approval.waitingFor().orElse(null) : null,
                open ? parts.revealed(request) : List.of(),
                reported,
                Table.brief(ApprovalStore.Signature.class, approval.signatures()),
                parts.sheet(request).notices().stream()
                    .map(
                        notice ->
                            new Link(
                                notice.subject(),
                                "%s/%s/notice?name=%s"
                                    .formatted(
                                        path(context.facts().family().root()),
                                        quarter,
                                        Links.encode(notice.name())),
                                false))
                    .toList()))
        .offering(
            followedBy(
                new Actions(
                        request,
                        Map.of(
                            "index",
                            context.id().value(),
                            "period",
                            quarter.toString(),
                            "version",
                            String.valueOf(approval.version())))
                    .among(
                        verb ->
                            open
                                && verb.cycle() == CycleKind.PRIVATE_QUARTER
                                && Actions.suits(verb, approval.state())),
                approval.version() > 0,
                new Link(
                    "Committee pack", PrivateEvidencePages.packOf(context.id(), quarter), false)));
  }

  private static String path(IndexDefinition index) {
    return "/private/" + Links.encode(index.id());
  }
}
