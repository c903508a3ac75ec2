package org.indexops.ops.web.console;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.privateassets.QuarterPack;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.db.access.Role;
import org.indexops.ops.web.api.PackRoutes;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.PrivateViews;
import org.indexops.reports.explain.ExplainMonth;
import org.indexops.reports.explain.MonthExplanation;
import org.indexops.templates.NoticeRenderer;
import org.jspecify.annotations.Nullable;

/** A private month's explanation, and a quarter's notices and committee pack. */
record PrivateEvidencePages(Console console, PrivateViews views) {
  private static final String PACK = "/api/v1/private-quarters/%s/%s/pack";

  /** The question as it was put, and either its answer or why it has none. */
  public record Explained(
      List<String> series,
      String segment,
      String date,
      String quarter,
      @Nullable String error,
      List<String> sentences,
      @Nullable Table history) {}

  List<Route> all() {
    return List.of(
        console.page("/private/{index}/explain", Role.OPERATOR, this::page),
        Route.json(
            HandlerType.GET,
            "/api/v1/private/{index}/explain",
            Role.OPERATOR,
            "How a private series' month came about, and each restatement of it.",
            List.of(
                Param.query(
                    "date", LocalDate.class, "Any day of the month. Default: the last month."),
                Param.query("segment", String.class, "Default: Global."),
                Param.query(
                    "quarter",
                    String.class,
                    "The publication, such as 2027-Q1. Default: the latest.")),
            MonthExplanation.class,
            request -> explain(views.context(request), request)),
        Route.page("/private/{index}/{period}/notice", Role.OPERATOR, this::notice),
        Route.file(
            PACK.formatted("{index}", "{period}"),
            Role.OPERATOR,
            "A quarter's committee pack: the one that was approved, or else a draft.",
            List.of(
                Param.query(
                    "version",
                    Integer.class,
                    "A version that was approved. Default: the current one.")),
            PackRoutes.HTML,
            this::pack));
  }

  static String packOf(IndexId index, Quarter quarter) {
    return PACK.formatted(Links.encode(index), quarter);
  }

  private Page page(Request request) {
    FamilyView context = views.context(request);
    List<String> series = new ExplainMonth(context).seriesNames();
    String quarter = request.query("quarter").orElse("");
    Page page =
        Page.of("private-month", "/private", context.facts().family().root().name())
            .offering(
                List.of(new Link("All quarters", "/private/" + Links.encode(context.id()), false)));
    try {
      MonthExplanation month = explain(context, request);
      return page.lead(
              "%s in %s, as published for %s"
                  .formatted(month.segment(), month.month(), month.quarter()))
          .with(
              new Explained(
                  series,
                  month.segment(),
                  month.month().atEndOfMonth().toString(),
                  quarter,
                  null,
                  month.sentences(),
                  Table.brief(MonthExplanation.Appearance.class, month.history())));
    } catch (Refusal refusal) {
      return page.lead("Explain a month")
          .with(
              new Explained(
                  series,
                  request.query("segment").orElse(""),
                  request.query("date").orElse(""),
                  quarter,
                  refusal.getMessage(),
                  List.of(),
                  null));
    }
  }

  private static MonthExplanation explain(FamilyView context, Request request) {
    return new ExplainMonth(context)
        .of(
            request.date("date").orElse(null),
            request.query("segment").orElse(null),
            request.query("quarter").orElse(null));
  }

  private void notice(Request request) {
    Console.sendNotice(
        request,
        views.sheet(request).notices().stream()
            .filter(notice -> request.query("name").map(notice.name()::equals).orElse(true))
            .findFirst()
            .orElseThrow(() -> Problem.notFound("such notice"))
            .html());
  }

  private void pack(Request request) {
    NoticeRenderer renderer = views.lookup().engine().configuration().notices();
    Integer version = request.number("version").orElse(null);
    IndexId index = views.context(request).id();
    try {
      PackRoutes.send(
          request,
          views
              .lookup()
              .engine()
              .database()
              .readConsistently(
                  sql ->
                      new QuarterPack(
                              QuarterRecord.named(
                                  views.lookup().engine().families().open(sql, index),
                                  request.path("period")),
                              renderer)
                          .document(version)));
    } catch (Refusal none) {
      throw new Problem(404, String.valueOf(none.getMessage()));
    }
  }
}
