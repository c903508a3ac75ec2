package org.indexops.ops.web.console;

import java.util.Map;
import org.indexops.db.access.Role;
import org.indexops.db.input.HeldLoad;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.view.RuleChangeViews;
import org.indexops.reports.summary.RuleChangeSummary;

/** The rows that one load held back, with their approval. */
public record RuleChangePage(RuleChangeViews views) {
  /** Where they stand. */
  public record Body(String state, RuleChangeSummary held) {}

  Route route(Console console) {
    return console.page("/rules/{batch}", Role.OPERATOR, this::page);
  }

  private Page page(Request request) {
    HeldLoad load = views.named(request);
    return Page.of("rules", "/definitions", "Rules and members of batch " + load.batch())
        .lead("Loaded by " + load.loadedBy())
        .with(
            new Body(
                RuleChangeSummary.state(load), RuleChangeSummary.of(views.lookup().sql(), load)))
        .offering(
            new Actions(request, Map.of("batch", String.valueOf(load.batch())))
                .among(verb -> verb.name().startsWith("rules ")))
        .showing(Tabs.of(request, views.changes()));
  }
}
