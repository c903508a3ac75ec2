package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.FourEyes;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.freeze.FreezeStore;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.sheet.PrivateSheets;
import org.indexops.ops.web.sheet.Sheets;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.jspecify.annotations.Nullable;

/** The private index, its freeze reviews, and one of its quarters. */
public record PrivatePages(Console console, Sheets sheets) {
  /** One quarter. All but its line is absent for a viewer. */
  public record Body(
      PrivateSheets.QuarterLine quarter,
      int version,
      @Nullable String waitingFor,
      @Nullable String reported,
      @Nullable Table signatures) {}

  public List<Route> all() {
    return List.of(
        Route.page(
            "/private",
            Role.VIEWER,
            request -> {
              List<IndexDefinition> indexes =
                  sheets.shelf().all().stream()
                      .filter(books -> !books.hasCloses())
                      .map(books -> books.facts().family().root())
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
    PrivateSheets parts = sheets.privateIndex();
    FamilyBooks books = parts.books(request);
    Optional<Integer> year =
        new FreezeStore(books.sql())
            .of(books.id()).stream().map(FreezeCase::year).reduce((earlier, later) -> later);
    Tabs tabs =
        Tabs.of(
            request,
            new Tabs.Tab("Quarters", parts.quarters()),
            new Tabs.Tab("Freeze reviews", parts.evidence()),
            new Tabs.Tab("Freeze decisions", parts.acts()));
    return Page.of("list", "/private", books.facts().family().root().name())
        .lead("%s · since %s".formatted(books.id(), books.facts().family().root().baseDate()))
        .showing(tabs)
        .offering(
            year.filter(latest -> tabs.current().startsWith("freeze"))
                .map(
                    latest ->
                        new Actions(
                                request,
                                Map.of("index", books.id().value(), "period", latest.toString()))
                            .among(verb -> verb.cycle() == CycleKind.FREEZE_REVIEW))
                .orElse(List.of()));
  }

  private Page quarter(Request request) {
    PrivateSheets parts = sheets.privateIndex();
    FamilyBooks books = parts.books(request);
    Quarter quarter = PrivateSheets.quarter(books, request);
    PrivateSheets.QuarterLine line = PrivateSheets.line(books, quarter, request.caller());
    Page page =
        Page.of("quarter", "/private", books.facts().family().root().name())
            .lead(quarter.toString())
            .showing(
                Tabs.of(
                    request,
                    new Tabs.Tab("Returns", parts.returns()),
                    new Tabs.Tab("Collection", parts.collection()),
                    new Tabs.Tab("Findings", parts.findings()),
                    new Tabs.Tab("Restatements", parts.restatements()),
                    new Tabs.Tab("Their causes", parts.submissions()),
                    new Tabs.Tab("History", Role.OPERATOR, null)));
    if (!request.caller().insider()) {
      return page.with(new Body(line, 0, null, null, null));
    }
    FourEyes approval = PrivateSheets.approval(books, quarter);
    boolean open = approval.version() > 0 && !line.state().equals("published");
    List<PrivateSheets.PortfolioLine> portfolios =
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
                reported,
                Table.brief(ApprovalStore.Signature.class, approval.signatures())))
        .offering(
            new Actions(
                    request,
                    Map.of(
                        "index",
                        books.id().value(),
                        "period",
                        quarter.toString(),
                        "version",
                        String.valueOf(approval.version())))
                .among(
                    verb ->
                        open
                            && verb.cycle() == CycleKind.PRIVATE_QUARTER
                            && Actions.suits(verb, approval.state())));
  }

  private static String path(IndexDefinition index) {
    return "/private/" + Links.encode(index.id());
  }
}
