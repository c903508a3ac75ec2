package org.indexops.ops.web.console;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.db.access.Role;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.warning.WarningFilter;
import org.indexops.intake.BadInputException;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.api.OperationRoutes;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.RecordViews;
import org.indexops.ops.web.view.TableViews;
import org.jspecify.annotations.Nullable;

/** Events, notices, deliveries and loads. */
public record RecordPages(Console console, TableViews views, Operations operations) {
  /**
   * What an upload came to. {@code refusal} is the whole fault report.
   *
   * @param clean whether every file was read, and nothing is in doubt
   * @param files what became of each
   */
  public record Upload(
      @Nullable String stored,
      boolean clean,
      List<String> files,
      List<String> warnings,
      @Nullable Table faults,
      @Nullable String refusal) {}

  /** The page of loads. {@code open} has the warnings of every load so far. */
  public record LoadsBody(Upload upload, WarningPanel open) {}

  /** One fault. */
  public record FaultLine(
      String file,
      @Nullable Integer line,
      @Nullable String column,
      @Nullable String value,
      String message) {}

  public List<Route> all() {
    RecordViews records = views.records();

    return List.of(
        console.page("/events", Role.VIEWER, new EventPage(views)::page),
        console.page(
            "/notices",
            Role.VIEWER,
            request ->
                Page.of("list", "/notices", "Notices")
                    .showing(Tabs.of(request, records.notices()))),
        console.page(
            "/notices/{notice}",
            Role.VIEWER,
            request -> {
              PublishedQueries.NoticeText notice = records.named(request);
              return Page.of("notice", "/notices", notice.subject())
                  .lead("%s · issued %s".formatted(notice.family(), notice.date()))
                  .with(notice)
                  .offering(
                      request.caller().insider()
                          ? List.of(
                              new Link("Deliveries", "/deliveries?notice=" + notice.id(), false))
                          : List.of())
                  .showing(
                      Tabs.of(
                          request,
                          new Tabs.Tab("As sent", Role.VIEWER, null),
                          new Tabs.Tab("Plain text", Role.VIEWER, null)));
            }),
        Route.page(
            "/notices/{notice}/html",
            Role.VIEWER,
            request -> Console.sendNotice(request, records.named(request).html())),
        console.page(
            "/deliveries",
            Role.OPERATOR,
            request ->
                Page.of("list", "/deliveries", "Deliveries")
                    .lead(
                        "A failed delivery is tried again by itself. A backfill and a rehearsal deliver nothing.")
                    .showing(
                        Tabs.of(
                            request,
                            new Tabs.Tab("Deliveries", views.deliveries().deliveries()),
                            new Tabs.Tab("Attempts", views.deliveries().attempts())))),
        console.page("/loads", Role.OPERATOR, this::loads),
        new WarningPages(console, views).route(),
        console.form("/loads", Role.OPERATOR, this::upload, this::loads));
  }

  private void upload(Request request) throws IOException {
    try {
      LoadSummary load = new OperationRoutes(operations).load(request);
      console
          .outcomes()
          .redirect(
              request,
              "/loads",
              new Upload(
                  load.outcome() + ".",
                  load.isClean(),
                  Stream.concat(load.readLines().stream(), load.skippedLines().stream()).toList(),
                  load.warnings(),
                  null,
                  null));
    } catch (BadInputException e) {
      request.http().status(422);
      Upload upload =
          new Upload(
              null,
              false,
              List.of(),
              List.of(),
              Table.brief(
                  FaultLine.class,
                  e.faults().stream()
                      .map(
                          fault ->
                              new FaultLine(
                                  fault.file(),
                                  fault.line() == 0 ? null : fault.line(),
                                  fault.column(),
                                  fault.value(),
                                  fault.expected()))
                      .toList()),
              e.getMessage());
      console.show(request, loads(request, upload));
    }
  }

  private Page loads(Request request) {
    return loads(
        request,
        console
            .outcomes()
            .find(request, Upload.class)
            .orElseGet(() -> new Upload(null, true, List.of(), List.of(), null, null)));
  }

  private Page loads(Request request, Upload upload) {
    return Page.of("loads", "/loads", "Loads")
        .offering(List.of(new Link("Export all results", "/api/v1/export", false)))
        .showing(Tabs.of(request, views.records().loads()))
        .with(
            new LoadsBody(
                upload,
                WarningPanel.of(
                    request,
                    OpenWarnings.read(views.lookup().sql(), WarningFilter.ALL.ofLoads()))));
  }
}
