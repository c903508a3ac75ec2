package org.indexops.ops.web.view;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.indexops.activities.correction.CorrectionRecord;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.summary.CorrectionSummary;
import org.jspecify.annotations.Nullable;

/** Corrections. A viewer learns of one from its notice, and only if levels are restated. */
public record CorrectionViews(FamilyLookup lookup) {
  /** One correction. {@code basisPoints} is its largest effect on any level. */
  public record CorrectionLine(
      String cycle,
      String state,
      LocalDate firstDay,
      long batch,
      String loadedBy,
      @Nullable Double basisPoints,
      @Nullable Choice proposal,
      @Nullable String decidedBy) {}

  /** The day on which an index's level is furthest out. */
  public record EffectLine(
      String indexId,
      LocalDate differsFrom,
      LocalDate worstDay,
      String currency,
      Variant variant,
      double published,
      double corrected,
      double basisPoints) {}

  List<TableView<?>> all() {
    return List.of(list(), effects(), inputs());
  }

  public TableView<CorrectionLine> list() {
    return new TableView<>(
        "/corrections",
        Role.OPERATOR,
        "Loads that changed the inputs of published days.",
        List.of(),
        CorrectionLine.class,
        request ->
            new MemoryListing<>(
                CorrectionLine.class,
                lookup.all().stream()
                    .flatMap(context -> CorrectionSummary.of(context).stream())
                    .map(CorrectionViews::line)
                    .sorted(Comparator.comparingLong(CorrectionLine::batch).reversed())
                    .toList()));
  }

  public TableView<EffectLine> effects() {
    return new TableView<>(
        "/corrections/{index}/{number}/effects",
        Role.OPERATOR,
        "The largest effect on each index.",
        List.of(),
        EffectLine.class,
        request ->
            new MemoryListing<>(
                EffectLine.class,
                named(request).effects().stream()
                    .map(
                        line ->
                            new EffectLine(
                                line.index(),
                                line.firstDay(),
                                line.date(),
                                line.currency(),
                                line.variant(),
                                line.published(),
                                line.corrected(),
                                line.basisPoints()))
                    .toList()));
  }

  public TableView<InputChangeLine> inputs() {
    return new TableView<>(
        "/corrections/{index}/{number}/inputs",
        Role.OPERATOR,
        "The values corrected, old and new, with their files: the first %s."
            .formatted(CorrectionRecord.INPUTS_SHOWN),
        List.of(),
        InputChangeLine.class,
        request -> InputChangeLine.listing(record(request).inputs(CorrectionRecord.INPUTS_SHOWN)));
  }

  public CorrectionRecord record(Request request) {
    FamilyView context = lookup.context(request);
    return new CorrectionRecord(
        context, context.stores().corrections().find(named(request).number()).orElseThrow());
  }

  Route one() {
    return Route.json(
        HandlerType.GET,
        "/api/v1/corrections/{index}/{number}",
        Role.OPERATOR,
        "A correction: its effect, the proposal and the outcome.",
        List.of(),
        CorrectionSummary.class,
        this::named);
  }

  public CorrectionSummary named(Request request) {
    FamilyView context = lookup.context(request);
    String number = request.path("number");
    return CorrectionSummary.of(context).stream()
        .filter(sheet -> String.valueOf(sheet.number()).equals(number))
        .findFirst()
        .orElseThrow(() -> Problem.notFound("correction %s of %s".formatted(number, context.id())));
  }

  public static CorrectionLine line(CorrectionSummary sheet) {
    return new CorrectionLine(
        "%s/%s/%s".formatted(CycleKind.CORRECTION.code(), sheet.family(), sheet.number()),
        sheet.settled() != null
            ? sheet.settled().outcome().code()
            : sheet.waitingFor() != null ? "needs_decision" : "open",
        sheet.firstDay(),
        sheet.batch(),
        String.join(", ", sheet.loadedBy()),
        sheet.effects().stream()
            .map(CorrectionSummary.Line::basisPoints)
            .max(Comparator.comparingDouble(Math::abs))
            .orElse(null),
        sheet.measured() == null ? null : sheet.measured().proposal(),
        sheet.decided() == null ? null : sheet.decided().actor());
  }
}
