package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import org.indexops.activities.correction.CorrectionSheet;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.sheet.CorrectionSheets;
import org.indexops.ops.web.sheet.Sheets;
import org.indexops.ops.web.table.Address;

/** The corrections, and one with its decision. */
public record CorrectionPages(Console console, Sheets sheets) {
  /** One correction. */
  public record Body(CorrectionSheets.CorrectionLine line, CorrectionSheet sheet, String audit) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/corrections",
            Role.OPERATOR,
            request ->
                Page.of("list", "/corrections", "Corrections")
                    .lead(
                        "A load that changes a published day opens one. An approver decides whether to restate.")
                    .showing(Tabs.of(request, sheets.corrections().list()))),
        console.page("/corrections/{index}/{number}", Role.OPERATOR, this::page));
  }

  private Page page(Request request) {
    CorrectionSheet sheet = sheets.corrections().named(request);
    CorrectionSheets.CorrectionLine line = CorrectionSheets.line(sheet);
    return Page.of(
            "correction",
            "/corrections",
            "Correction %s of %s".formatted(sheet.number(), sheet.family()))
        .lead("Batch %s, loaded by %s".formatted(sheet.batch(), line.loadedBy()))
        .with(new Body(line, sheet, Address.of("/audit").with("subject", line.cycle()).toString()))
        .offering(
            new Actions(
                    request,
                    Map.of("index", sheet.family(), "number", String.valueOf(sheet.number())))
                .among(verb -> verb.cycle() == CycleKind.CORRECTION && sheet.waitingFor() != null))
        .showing(Tabs.of(request, sheets.corrections().effects()));
  }
}
