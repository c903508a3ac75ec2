package org.indexops.ops.web.view;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.query.AuditQuery;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.TableView;

/**
 * The record of what was issued, loaded and decided. Alerts and audit entries can name unannounced
 * changes, so no viewer reads any.
 */
public record RecordViews(FamilyLookup lookup) {
  List<TableView<?>> all() {
    return List.of(notices(), loads(), decisions(), alerts(), audit());
  }

  public TableView<PublishedQueries.NoticeLine> notices() {
    return new TableView<>(
        "/notices",
        Role.VIEWER,
        "The notices that have been issued.",
        List.of(),
        PublishedQueries.NoticeLine.class,
        request -> lookup.published().notices());
  }

  public TableView<OperatorQueries.LoadLine> loads() {
    return new TableView<>(
        "/loads",
        Role.OPERATOR,
        "The files of every batch.",
        List.of(),
        OperatorQueries.LoadLine.class,
        request -> lookup.desk().loads());
  }

  public TableView<OperatorQueries.DecisionLine> decisions() {
    return new TableView<>(
        "/decisions",
        Role.OPERATOR,
        "The decisions that were accepted.",
        List.of(),
        OperatorQueries.DecisionLine.class,
        request -> lookup.desk().decisions());
  }

  public TableView<OperatorQueries.AlertLine> alerts() {
    return new TableView<>(
        "/alerts",
        Role.OPERATOR,
        "Reminders, risks and breaches.",
        List.of(),
        OperatorQueries.AlertLine.class,
        request -> lookup.desk().alerts());
  }

  public TableView<AuditQuery.Entry> audit() {
    List<Param> filters =
        List.of(
            Param.query("actor", String.class, "Who acted, or part of their name."),
            Param.query("action", String.class, "Such as review.announce, or part of it."),
            Param.query("subject", String.class, "How the subject begins, or else part of it."),
            Param.query(
                "from",
                LocalDate.class,
                "The first business date; for an entry with none, the day it was written."),
            Param.query("to", LocalDate.class, "The last such date."));
    return new TableView<>(
        "/audit",
        Role.OPERATOR,
        "The audit trail.",
        filters,
        AuditQuery.Entry.class,
        request ->
            new AuditQuery(
                    request.query("actor"),
                    request.query("action"),
                    request.query("subject"),
                    request.date("from"),
                    request.date("to"))
                .in(lookup.sql()));
  }

  public Route notice() {
    return Route.json(
        io.javalin.http.HandlerType.GET,
        "/api/v1/notices/{notice}",
        Role.VIEWER,
        "A notice, as HTML and as plain text.",
        List.of(),
        PublishedQueries.NoticeText.class,
        this::named);
  }

  public PublishedQueries.NoticeText named(Request request) {
    String id = request.path("notice");
    return Optional.of(id)
        .filter(given -> given.matches("\\d{1,18}"))
        .flatMap(given -> lookup.published().notice(Long.parseLong(given)))
        .orElseThrow(() -> Problem.notFound("notice " + id));
  }
}
