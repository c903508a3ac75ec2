package org.indexops.ops.web.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.parallel.SetParallelRun;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.access.Role;
import org.indexops.db.parallel.ParallelSetting;
import org.indexops.db.parallel.ParallelStore;
import org.indexops.intake.file.ParallelFiles;
import org.indexops.ops.web.api.PackRoutes;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.http.ScratchFolder;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.reports.reconcile.ReconciliationReport;
import org.indexops.reports.reconcile.ReconciliationRequest;
import org.indexops.templates.ReconciliationPage;
import org.jspecify.annotations.Nullable;

/**
 * An index against another calculator's figures: those that have been loaded, or files given here.
 */
public record ParallelPages(Console console, FamilyLookup lookup) {
  private static final String PATH = "/parallel";
  private static final String REPORT = PATH + "/report";

  /** An index that has figures loaded, or a setting. */
  public record Run(String index, String tolerance, boolean holds, String compare, String change) {}

  /** What was asked, as it was typed. */
  public record Asked(String index, String from, String to, String tolerance) {
    static Asked of(UnaryOperator<String> field) {
      return new Asked(
          field.apply("index").strip(),
          field.apply("from").strip(),
          field.apply("to").strip(),
          field.apply("tolerance").strip());
    }

    ReconciliationRequest request() {
      Refusal.unless(!index.isEmpty(), "Expected the id of an index.");
      return new ReconciliationRequest(
          new IndexId(index),
          date("from", from),
          date("to", to),
          tolerance.isEmpty() ? null : SetParallelRun.tolerance(tolerance));
    }

    private static @Nullable LocalDate date(String name, String text) {
      return text.isEmpty() ? null : Request.day(name, text);
    }
  }

  /** A comparison, with what reading its files warned of. */
  public record Compared(Asked asked, ReconciliationPage report, List<String> warnings) {}

  /** {@code refusal} says why what was asked cannot be compared. */
  public record Body(
      List<Run> runs,
      List<String> indexes,
      Asked asked,
      @Nullable Compared compared,
      @Nullable String refusal) {}

  public List<Route> all() {
    return List.of(
        console.page(PATH, Role.OPERATOR, this::page),
        console.form(
            PATH,
            Role.OPERATOR,
            this::upload,
            request -> page(Asked.of(request::form), null, null)),
        Route.page(
            REPORT,
            Role.OPERATOR,
            request ->
                PackRoutes.send(
                    request,
                    "parallel-run.html",
                    find(request)
                        .report()
                        .html(lookup.engine().configuration().settings().providerName())
                        .getBytes(StandardCharsets.UTF_8))));
  }

  private Page page(Request request) {
    Asked asked = asked(request);
    if (asked.index().isEmpty() && console.outcomes().find(request, Compared.class).isEmpty()) {
      return page(asked, null, null);
    }
    try {
      Compared compared = find(request);
      Address report = Address.of(REPORT);
      for (String name : List.of("done", "index", "from", "to", "tolerance")) {
        report = report.with(name, request.query(name).orElse(null));
      }
      return page(compared.asked(), compared, null)
          .offering(List.of(new Link("Printable report", report.toString(), true)));
    } catch (Refusal refusal) {
      return page(asked, null, refusal.getMessage());
    }
  }

  private Page page(Asked asked, @Nullable Compared compared, @Nullable String refusal) {
    ParallelStore store = new ParallelStore(lookup.sql());
    List<Run> runs = store.indexes().stream().map(store::setting).map(ParallelPages::run).toList();
    List<String> indexes =
        lookup.all().stream()
            .filter(FamilyView::hasCloses)
            .flatMap(family -> family.facts().family().indexes().stream())
            .map(index -> index.id().value())
            .toList();
    return Page.of("parallel", PATH, "Parallel run")
        .lead("Our levels and constituents against another calculator's")
        .with(new Body(runs, indexes, asked, compared, refusal));
  }

  private static Run run(ParallelSetting setting) {
    String index = setting.index().value();
    return new Run(
        index,
        setting.tolerance().toString(),
        setting.onBreak() == ParallelSetting.OnBreak.HOLD,
        Address.of(PATH).with("index", index).toString(),
        Address.of(Actions.path(SetParallelRun.VERB))
            .with("index", index)
            .with("back", PATH)
            .toString());
  }

  private void upload(Request request) throws IOException {
    Asked asked = Asked.of(request::form);
    try (ScratchFolder folder = ScratchFolder.create()) {
      folder.receive(request);
      console
          .outcomes()
          .redirect(
              request,
              PATH,
              compare(asked, ParallelFiles.read(folder.path(), asked.request().index())));
    }
  }

  /** The upload that led here, or else the loaded figures that the address asks for. */
  private Compared find(Request request) {
    return console
        .outcomes()
        .find(request, Compared.class)
        .orElseGet(() -> compare(asked(request), null));
  }

  private Compared compare(Asked asked, @Nullable ParallelFiles files) {
    ReconciliationRequest wanted = asked.request();
    return new Compared(
        asked,
        lookup
            .engine()
            .database()
            .readConsistently(sql -> wanted.run(sql, lookup.engine().families(), files))
            .page(ReconciliationReport.TOP),
        files == null ? List.of() : files.warnings());
  }

  private static Asked asked(Request request) {
    return Asked.of(name -> request.query(name).orElse(""));
  }
}
