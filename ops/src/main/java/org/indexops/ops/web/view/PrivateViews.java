package org.indexops.ops.web.view;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.DisclosureFindings;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.PrivateSchedule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.access.Role;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PrivateQueries;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.summary.QuarterSummary;

/**
 * The private index. A viewer reads the returns of published quarters, and nothing of drafts,
 * portfolios or assets.
 */
public record PrivateViews(
    FamilyLookup lookup, RecentResults<PrivateViews.Edition, QuarterSummary> recent) {
  private static final String QUARTER = "/private/{index}/quarters/{period}/";

  /** One quarter. A viewer is told only whether it is scheduled or published. */
  public record QuarterLine(
      String cycle, String state, LocalDate dataDue, LocalDate publish, boolean frozen) {}

  /** What one portfolio owes for a quarter. */
  public record PortfolioLine(
      String portfolio, String state, int expected, int received, String missing) {}

  /** All that a quarter's collection and findings depend on. */
  public record Edition(QuarterLine quarter, int version, long batch, LocalDate today) {}

  List<TableView<?>> all() {
    return Stream.<TableView<?>>concat(
            Stream.of(
                quarters(),
                published(),
                returns(),
                collection(),
                findings(),
                restatements(),
                submissions(),
                evidence(),
                acts()),
            figures().all().stream())
        .toList();
  }

  public PrivateFigureViews figures() {
    return new PrivateFigureViews(this);
  }

  public TableView<QuarterLine> quarters() {
    return new TableView<>(
        "/private/{index}/quarters",
        Role.VIEWER,
        "Every quarter so far, and the next.",
        List.of(),
        QuarterLine.class,
        request -> {
          FamilyView context = context(request);
          Quarter first = Quarter.of(YearMonth.from(context.facts().family().root().baseDate()));
          return new MemoryListing<>(
              QuarterLine.class,
              Stream.iterate(
                      Quarter.of(YearMonth.from(lookup.today())),
                      quarter -> quarter.compareTo(first) >= 0,
                      quarter -> Quarter.of(quarter.firstMonth().minusMonths(1)))
                  .map(quarter -> line(context, quarter, request.caller()))
                  .toList());
        });
  }

  public TableView<PrivateQueries.ReturnLine> published() {
    return new TableView<>(
        "/private/{index}/returns",
        Role.VIEWER,
        "Monthly returns in percent, as last published.",
        List.of(),
        PrivateQueries.ReturnLine.class,
        request -> {
          FamilyView context = context(request);
          return new MemoryListing<>(
              PrivateQueries.ReturnLine.class,
              context.stores().publications().released(context.id()).stream()
                  .reduce((earlier, later) -> later)
                  .map(last -> returnsOf(context, last))
                  .orElse(List.of()));
        });
  }

  private static List<PrivateQueries.ReturnLine> returnsOf(
      FamilyView context, PublicationStore.Version version) {
    return new PrivateQueries(context.sql())
        .returns(version.id(), context.facts().family().root().options().publication());
  }

  public TableView<PrivateQueries.ReturnLine> returns() {
    return calculated(
        "returns",
        Role.VIEWER,
        "Monthly returns, in percent.",
        PrivateQueries.ReturnLine.class,
        PrivateViews::returnsOf);
  }

  public TableView<PrivateQueries.RestatedLine> restatements() {
    return calculated(
        "restatements",
        Role.OPERATOR,
        "The months that differ from the publication before.",
        PrivateQueries.RestatedLine.class,
        (context, version) -> new PrivateQueries(context.sql()).restatements(version.id()));
  }

  public TableView<PrivateQueries.SubmissionLine> submissions() {
    return calculated(
        "submissions",
        Role.OPERATOR,
        "The late or corrected data behind the restatements.",
        PrivateQueries.SubmissionLine.class,
        (context, version) -> new PrivateQueries(context.sql()).submissions(version.id()));
  }

  public TableView<PortfolioLine> collection() {
    return confidential(
        QUARTER + "collection",
        "Valuations expected and received, by portfolio.",
        PortfolioLine.class,
        request ->
            sheet(request).progress().portfolios().stream()
                .map(
                    owed ->
                        new PortfolioLine(
                            owed.portfolio().toString(),
                            owed.hasReported() ? "reported" : "outstanding",
                            owed.expected(),
                            owed.expected() - owed.missing().size(),
                            owed.missing().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(", "))))
                .sorted(Comparator.comparing(PortfolioLine::state))
                .toList());
  }

  public TableView<OperatorQueries.WarningLine> findings() {
    return confidential(
        QUARTER + "findings",
        "What validation found in the valuations, and what the figures would reveal.",
        OperatorQueries.WarningLine.class,
        request ->
            sheet(request).findings().stream()
                .map(
                    found ->
                        new OperatorQueries.WarningLine(
                            found.date(), found.kind().code(), found.subject(), found.text()))
                .toList());
  }

  public TableView<PrivateQueries.EvidenceLine> evidence() {
    return confidential(
        "/private/{index}/freeze/evidence",
        "Each freeze review's evidence. Coverage is Global's enterprise value in percent of the market's estimated size.",
        PrivateQueries.EvidenceLine.class,
        request -> new PrivateQueries(lookup.sql()).evidence(context(request).id()));
  }

  public TableView<PrivateQueries.ActLine> acts() {
    return confidential(
        "/private/{index}/freeze/acts",
        "The committee's decisions, and the responses to its consultations.",
        PrivateQueries.ActLine.class,
        request -> new PrivateQueries(lookup.sql()).acts(context(request).id()));
  }

  public FamilyView context(Request request) {
    return Optional.of(lookup.context(request))
        .filter(context -> !context.hasCloses())
        .orElseThrow(() -> Problem.notFound("private index " + request.path("index")));
  }

  public static Quarter quarter(Facts facts, Request request) {
    return Optional.of(request.path("period"))
        .filter(given -> given.matches("\\d{4}-Q[1-4]"))
        .map(Quarter::parse)
        .filter(quarter -> !quarter.lastDay().isBefore(facts.family().root().baseDate()))
        .orElseThrow(() -> Problem.notFound("quarter " + request.path("period")));
  }

  public static QuarterLine line(FamilyView context, Quarter quarter, Caller caller) {
    PrivateSchedule schedule = context.facts().timetable().privateSchedule();
    FourEyes approval = approval(context, quarter);
    String state =
        released(context.stores(), quarter).isPresent()
            ? "published"
            : caller.insider() && approval.version() > 0 ? approval.state().code() : "scheduled";
    return new QuarterLine(
        approval.subject(),
        state,
        schedule.dataDue(quarter.lastDay()),
        schedule.publishOn(quarter.lastDay()),
        visible(context, quarter, caller).filter(PublicationStore.Version::frozen).isPresent());
  }

  public static FourEyes approval(FamilyView context, Quarter quarter) {
    return new FourEyes(
        context.sql(),
        context.label(
            new Step(
                CycleKind.PRIVATE_QUARTER,
                quarter.toString(),
                null,
                StepName.PUBLISH,
                quarter.lastDay())),
        context
            .stores()
            .publications()
            .latestDraft(context.id(), quarter)
            .map(PublicationStore.Version::number)
            .orElse(0));
  }

  private static Optional<PublicationStore.Version> released(FamilyStores stores, Quarter quarter) {
    return stores.publications().released(stores.id()).stream()
        .filter(version -> version.quarter().equals(quarter))
        .findFirst();
  }

  /** The findings on what a quarter reveals. For operators and approvers only. */
  public List<String> revealed(Request request) {
    return sheet(request).findings().stream()
        .filter(DisclosureFindings::includes)
        .map(Warning::text)
        .toList();
  }

  /** For operators and approvers only. */
  public QuarterSummary sheet(Request request) {
    FamilyView context = context(request);
    Quarter quarter = quarter(context.facts(), request);
    return recent.get(
        new Edition(
            line(context, quarter, request.caller()),
            approval(context, quarter).version(),
            context.batch(),
            context.times().privateSteps().dayAt(context.horizon().now())),
        () ->
            QuarterSummary.of(
                context, quarter.toString(), lookup.engine().configuration().notices()));
  }

  private static <T extends Record> TableView<T> confidential(
      String path, String summary, Class<T> type, Function<Request, List<T>> rows) {
    return new TableView<>(
        path,
        Role.OPERATOR,
        summary,
        List.of(),
        type,
        request -> new MemoryListing<>(type, rows.apply(request)));
  }

  <T extends Record> TableView<T> calculated(
      String name,
      Role role,
      String summary,
      Class<T> type,
      BiFunction<FamilyView, PublicationStore.Version, List<T>> rows) {
    return new TableView<>(
        QUARTER + name,
        role,
        summary,
        List.of(),
        type,
        request -> {
          FamilyView context = context(request);
          Quarter quarter = quarter(context.facts(), request);
          return new MemoryListing<>(
              type,
              visible(context, quarter, request.caller())
                  .map(version -> rows.apply(context, version))
                  .orElse(List.of()));
        });
  }

  /** The publication, or for an insider the draft. */
  private static Optional<PublicationStore.Version> visible(
      FamilyView context, Quarter quarter, Caller caller) {
    return released(context.stores(), quarter)
        .or(
            () ->
                caller.insider()
                    ? context.stores().publications().latestDraft(context.id(), quarter)
                    : Optional.empty());
  }
}
