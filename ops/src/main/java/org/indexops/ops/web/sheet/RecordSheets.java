package org.indexops.ops.web.sheet;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.query.AuditQuery;
import org.indexops.db.query.DeskQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Sheet;

/**
 * The record of what was issued, loaded and decided. Alerts and audit entries can name unannounced
 * changes, so no viewer reads any.
 */
public record RecordSheets(Shelf shelf) {
  List<Sheet<?>> all() {
    return List.of(notices(), loads(), decisions(), alerts(), audit());
  }

  public Sheet<PublishedQueries.NoticeLine> notices() {
    return new Sheet<>(
        "/notices",
        Role.VIEWER,
        "The notices that have been issued.",
        List.of(),
        PublishedQueries.NoticeLine.class,
        request -> shelf.published().notices());
  }

  public Sheet<DeskQueries.LoadLine> loads() {
    return new Sheet<>(
        "/loads",
        Role.OPERATOR,
        "The files of every batch.",
        List.of(),
        DeskQueries.LoadLine.class,
        request -> shelf.desk().loads());
  }

  public Sheet<DeskQueries.DecisionLine> decisions() {
    return new Sheet<>(
        "/decisions",
        Role.OPERATOR,
        "The decisions that were accepted.",
        List.of(),
        DeskQueries.DecisionLine.class,
        request -> shelf.desk().decisions());
  }

  public Sheet<DeskQueries.AlertLine> alerts() {
    return new Sheet<>(
        "/alerts",
        Role.OPERATOR,
        "Reminders, risks and breaches.",
        List.of(),
        DeskQueries.AlertLine.class,
        request -> shelf.desk().alerts());
  }

  public Sheet<AuditQuery.Entry> audit() {
    List<Param> filters =
        List.of(
            Param.query("actor", String.class, "Who acted, or part of their name."),
            Param.query("action", String.class, "Such as review.announce, or part of it."),
            Param.query("subject", String.class, "How the subject begins, or else part of it."),
            Param.query("from", LocalDate.class, "The first business date."),
            Param.query("to", LocalDate.class, "The last business date."));
    return new Sheet<>(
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
                .in(shelf.sql()));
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
        .flatMap(given -> shelf.published().notice(Long.parseLong(given)))
        .orElseThrow(() -> Problem.notFound("notice " + id));
  }
}
