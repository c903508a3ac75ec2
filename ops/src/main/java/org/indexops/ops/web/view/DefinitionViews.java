package org.indexops.ops.web.view;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.summary.DefinitionSummary;
import org.jspecify.annotations.Nullable;

/**
 * Proposed and approved changes to indexes' definitions. A viewer learns of one from its notice.
 */
public record DefinitionViews(FamilyLookup lookup) {
  /** One version of one family's definition. */
  public record DefinitionLine(
      String cycle,
      DefinitionSummary.State state,
      @Nullable LocalDate effective,
      long batch,
      String changes) {}

  List<TableView<?>> all() {
    return List.of(list(), rules().list(), rules().changes());
  }

  public RuleChangeViews rules() {
    return new RuleChangeViews(lookup);
  }

  public TableView<DefinitionLine> list() {
    return new TableView<>(
        "/definitions",
        Role.OPERATOR,
        "Changes to indexes.yaml since the store went live.",
        List.of(),
        DefinitionLine.class,
        request ->
            new MemoryListing<>(
                DefinitionLine.class,
                DefinitionSummary.all(lookup.sql()).stream()
                    .sorted(
                        Comparator.comparingLong(DefinitionSummary::batch)
                            .thenComparingInt(DefinitionSummary::version)
                            .reversed())
                    .map(
                        sheet ->
                            new DefinitionLine(
                                label(sheet),
                                sheet.state(),
                                sheet.effective(),
                                sheet.batch(),
                                String.join(". ", sheet.changes())))
                    .toList()));
  }

  Route one() {
    return Route.json(
        HandlerType.GET,
        "/api/v1/definitions/{index}/{version}",
        Role.OPERATOR,
        "One version of a family's definition, with its signatures.",
        List.of(),
        DefinitionSummary.class,
        this::named);
  }

  /** Its family may not exist yet. */
  public DefinitionSummary named(Request request) {
    String family = request.path("index");
    String version = request.path("version");
    return DefinitionSummary.all(lookup.sql()).stream()
        .filter(
            sheet ->
                sheet.family().equals(family) && String.valueOf(sheet.version()).equals(version))
        .findFirst()
        .orElseThrow(
            () ->
                Problem.notFound("version %s of the definition of %s".formatted(version, family)));
  }

  public static String label(DefinitionSummary sheet) {
    return "%s/%s/%s".formatted(CycleKind.DEFINITION.code(), sheet.family(), sheet.version());
  }
}
