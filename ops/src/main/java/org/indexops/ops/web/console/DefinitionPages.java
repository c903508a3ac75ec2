package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.access.Role;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.DefinitionBacktests;
import org.indexops.ops.web.view.DefinitionViews;
import org.indexops.ops.web.view.TableViews;
import org.indexops.reports.summary.DefinitionSummary;
import org.jspecify.annotations.Nullable;

/** The versions of definitions, and one with its approval. */
public record DefinitionPages(Console console, TableViews views, DefinitionBacktests backtests) {
  /** One version. {@code backtest} is null if there is nothing to simulate. */
  public record Body(
      DefinitionSummary sheet, Table signatures, String audit, @Nullable String backtest) {}

  /** A back-test that is still running, or has failed. */
  public record Unfinished(String definition, @Nullable String failure) {}

  public DefinitionPages(Console console, TableViews views) {
    this(console, views, new DefinitionBacktests(views.lookup().engine()));
  }

  public List<Route> all() {
    return List.of(
        console.page(
            "/definitions",
            Role.OPERATOR,
            request ->
                Page.of("list", "/definitions", "Definitions")
                    .lead(
                        "A changed indexes.yaml is only a proposal until it is approved. So are rows of rules, members and weights.")
                    .showing(
                        Tabs.of(
                            request,
                            new Tabs.Tab("Definitions", views.definitions().list()),
                            new Tabs.Tab(
                                "Rules and members", views.definitions().rules().list())))),
        new RuleChangePage(views.definitions().rules()).route(console),
        console.page("/definitions/{index}/{version}", Role.OPERATOR, this::page),
        Route.page("/definitions/{index}/{version}/backtest", Role.OPERATOR, this::backtest));
  }

  private void backtest(Request request) {
    DefinitionSummary sheet = views.definitions().named(request);
    if (!backtests.covers(sheet)) {
      throw Problem.notFound("back-test of a private index");
    }
    DefinitionBacktests.Progress progress = backtests.of(sheet);
    if (progress instanceof DefinitionBacktests.Ready ready) {
      Console.sendNotice(request, ready.html());
      return;
    }
    String failure = progress instanceof DefinitionBacktests.Failed failed ? failed.reason() : null;
    if (failure == null) {
      request.http().header("Refresh", "3");
    }
    console.show(
        request,
        Page.of("backtest", "/definitions", "Back-test of " + sheet.family())
            .lead("Version " + sheet.version())
            .with(new Unfinished(address(sheet), failure)));
  }

  private static String address(DefinitionSummary sheet) {
    return Links.cycle(DefinitionViews.label(sheet)).orElseThrow();
  }

  private Page page(Request request) {
    DefinitionSummary sheet = views.definitions().named(request);
    Map<String, String> known =
        Map.of(
            "family",
            sheet.family(),
            "version",
            String.valueOf(sheet.version()),
            "effective",
            Objects.toString(sheet.effective(), ""));
    boolean announced =
        views
            .lookup()
            .published()
            .noticeId(new IndexId(sheet.family()), "definition-" + sheet.version())
            .isPresent();
    return Page.of("definition", "/definitions", "Definition of " + sheet.family())
        .lead("Version %s, from batch %s".formatted(sheet.version(), sheet.batch()))
        .with(
            new Body(
                sheet,
                Table.brief(ApprovalStore.Signature.class, sheet.signatures()),
                Address.of("/audit").with("subject", DefinitionViews.label(sheet)).toString(),
                backtests.covers(sheet) ? address(sheet) + "/backtest" : null))
        .offering(
            new Actions(request, known)
                .among(verb -> offered(sheet.state(), announced).contains(verb.name())));
  }

  private static Set<String> offered(DefinitionSummary.State state, boolean announced) {
    return switch (state) {
      case DRAFT, REJECTED -> Set.of("definition submit");
      case SUBMITTED -> Set.of("definition approve", "definition reject");
      case APPROVED -> announced ? Set.of() : Set.of("definition withdraw-approval");
      case REPLACED -> Set.of();
    };
  }
}
