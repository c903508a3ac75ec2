package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import org.indexops.activities.correction.CorrectionRecord;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.db.input.RowChange;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.view.CorrectionViews;
import org.indexops.ops.web.view.TableViews;
import org.indexops.reports.summary.CorrectionSummary;
import org.jspecify.annotations.Nullable;

/** The corrections, and one with its decision. */
public record CorrectionPages(Console console, TableViews views) {
  private static final int INPUTS_AT_A_GLANCE = 5;

  /** One correction, with the first of its inputs. */
  public record Body(
      CorrectionViews.CorrectionLine line,
      CorrectionSummary sheet,
      String audit,
      List<RowChange> inputs,
      boolean more,
      @Nullable String unknownSender) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/corrections",
            Role.OPERATOR,
            request ->
                Page.of("list", "/corrections", "Corrections")
                    .lead(
                        "A load that changes a published day opens one. An approver decides whether to restate.")
                    .showing(Tabs.of(request, views.corrections().list()))),
        console.page("/corrections/{index}/{number}", Role.OPERATOR, this::page));
  }

  private Page page(Request request) {
    CorrectionSummary sheet = views.corrections().named(request);
    CorrectionViews.CorrectionLine line = CorrectionViews.line(sheet);
    CorrectionRecord file = views.corrections().record(request);
    List<RowChange> inputs = file.inputs(INPUTS_AT_A_GLANCE + 1);
    return Page.of(
            "correction",
            "/corrections",
            "Correction %s of %s".formatted(sheet.number(), sheet.family()))
        .lead("Batch %s, loaded by %s".formatted(sheet.batch(), line.loadedBy()))
        .with(
            new Body(
                line,
                sheet,
                Address.of("/audit").with("subject", line.cycle()).toString(),
                inputs.stream().limit(INPUTS_AT_A_GLANCE).toList(),
                inputs.size() > INPUTS_AT_A_GLANCE,
                file.unknownSender().note().orElse(null)))
        .offering(
            new Actions(
                    request,
                    Map.of("index", sheet.family(), "number", String.valueOf(sheet.number())))
                .among(verb -> verb.cycle() == CycleKind.CORRECTION && sheet.waitingFor() != null))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Effect on levels", views.corrections().effects()),
                new Tabs.Tab("What was corrected", views.corrections().inputs())));
  }
}
