package org.indexops.ops.web.sheet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.privateassets.QuarterSheet;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.revision.DisclosureFindings;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.PrivateSchedule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.access.Role;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.query.DeskQueries;
import org.indexops.db.query.PrivateQueries;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.Sheet;

/**
 * The private index. A viewer reads the returns of published quarters, and nothing of drafts,
 * portfolios or assets.
 */
public record PrivateSheets(Shelf shelf, Recent<PrivateSheets.Edition, QuarterSheet> recent) {
  private static final String QUARTER = "/private/{index}/quarters/{period}/";

  /** One quarter. A viewer is told only whether it is scheduled or published. */
  public record QuarterLine(String cycle, String state, LocalDate dataDue, LocalDate publish) {}

  /** What one portfolio owes for a quarter. */
  public record PortfolioLine(
      String portfolio, String state, int expected, int received, String missing) {}

  /** All that a quarter's collection and findings depend on. */
  public record Edition(QuarterLine quarter, int version, long batch, LocalDate today) {}

  List<Sheet<?>> all() {
    return List.of(
        quarters(),
        published(),
        returns(),
        collection(),
        findings(),
        restatements(),
        submissions(),
        evidence(),
        acts());
  }

  public Sheet<QuarterLine> quarters() {
    return new Sheet<>(
        "/private/{index}/quarters",
        Role.VIEWER,
        "Every quarter so far, and the next.",
        List.of(),
        QuarterLine.class,
        request -> {
          FamilyBooks books = books(request);
          Quarter first = Quarter.of(YearMonth.from(books.facts().family().root().baseDate()));
          return new MemoryListing<>(
              QuarterLine.class,
              Stream.iterate(
                      Quarter.of(YearMonth.from(shelf.today())),
                      quarter -> quarter.compareTo(first) >= 0,
                      quarter -> Quarter.of(quarter.firstMonth().minusMonths(1)))
                  .map(quarter -> line(books, quarter, request.caller()))
                  .toList());
        });
  }

  public Sheet<PrivateQueries.ReturnLine> published() {
    return new Sheet<>(
        "/private/{index}/returns",
        Role.VIEWER,
        "Monthly returns in percent, as last published.",
        List.of(),
        PrivateQueries.ReturnLine.class,
        request ->
            new MemoryListing<>(
                PrivateQueries.ReturnLine.class,
                new PublicationStore(shelf.sql())
                    .released(books(request).id()).stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> new PrivateQueries(shelf.sql()).returns(last.id()))
                        .orElse(List.of())));
  }

  public Sheet<PrivateQueries.ReturnLine> returns() {
    return calculated(
        "returns",
        Role.VIEWER,
        "Monthly returns, in percent.",
        PrivateQueries.ReturnLine.class,
        PrivateQueries::returns);
  }

  public Sheet<PrivateQueries.RestatedLine> restatements() {
    return calculated(
        "restatements",
        Role.OPERATOR,
        "The months that differ from the publication before.",
        PrivateQueries.RestatedLine.class,
        PrivateQueries::restatements);
  }

  public Sheet<PrivateQueries.SubmissionLine> submissions() {
    return calculated(
        "submissions",
        Role.OPERATOR,
        "The late or corrected data behind the restatements.",
        PrivateQueries.SubmissionLine.class,
        PrivateQueries::submissions);
  }

  public Sheet<PortfolioLine> collection() {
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

  public Sheet<DeskQueries.WarningLine> findings() {
    return confidential(
        QUARTER + "findings",
        "What validation found in the valuations, and what the figures would reveal.",
        DeskQueries.WarningLine.class,
        request ->
            sheet(request).findings().stream()
                .map(
                    found ->
                        new DeskQueries.WarningLine(
                            found.date(), found.kind().code(), found.subject(), found.text()))
                .toList());
  }

  public Sheet<PrivateQueries.EvidenceLine> evidence() {
    return confidential(
        "/private/{index}/freeze/evidence",
        "Each freeze review's evidence. Restatements are in basis points, and coverage in percent.",
        PrivateQueries.EvidenceLine.class,
        request -> new PrivateQueries(shelf.sql()).evidence(books(request).id()));
  }

  public Sheet<PrivateQueries.ActLine> acts() {
    return confidential(
        "/private/{index}/freeze/acts",
        "The committee's decisions, and the responses to its consultations.",
        PrivateQueries.ActLine.class,
        request -> new PrivateQueries(shelf.sql()).acts(books(request).id()));
  }

  public FamilyBooks books(Request request) {
    return Optional.of(shelf.books(request))
        .filter(books -> !books.hasCloses())
        .orElseThrow(() -> Problem.notFound("private index " + request.path("index")));
  }

  public static Quarter quarter(FamilyBooks books, Request request) {
    return Optional.of(request.path("period"))
        .filter(given -> given.matches("\\d{4}-Q[1-4]"))
        .map(Quarter::parse)
        .filter(quarter -> !quarter.lastDay().isBefore(books.facts().family().root().baseDate()))
        .orElseThrow(() -> Problem.notFound("quarter " + request.path("period")));
  }

  public static QuarterLine line(FamilyBooks books, Quarter quarter, Caller caller) {
    PrivateSchedule schedule = books.facts().timetable().privateSchedule();
    FourEyes approval = approval(books, quarter);
    String state =
        released(books, quarter).isPresent()
            ? "published"
            : caller.insider() && approval.version() > 0 ? approval.state().code() : "scheduled";
    return new QuarterLine(
        approval.subject(),
        state,
        schedule.dataDue(quarter.lastDay()),
        schedule.publishOn(quarter.lastDay()));
  }

  public static FourEyes approval(FamilyBooks books, Quarter quarter) {
    return new FourEyes(
        books.sql(),
        books.label(
            new Step(
                CycleKind.PRIVATE_QUARTER,
                quarter.toString(),
                null,
                StepName.PUBLISH,
                quarter.lastDay())),
        new PublicationStore(books.sql())
            .latestDraft(books.id(), quarter)
            .map(PublicationStore.Version::number)
            .orElse(0));
  }

  private static Optional<PublicationStore.Version> released(FamilyBooks books, Quarter quarter) {
    return new PublicationStore(books.sql())
        .released(books.id()).stream()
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

  private QuarterSheet sheet(Request request) {
    FamilyBooks books = books(request);
    Quarter quarter = quarter(books, request);
    return recent.get(
        new Edition(
            line(books, quarter, request.caller()),
            approval(books, quarter).version(),
            books.batch(),
            books.times().privateSteps().dayAt(books.horizon().now())),
        () -> QuarterSheet.of(books, quarter.toString()));
  }

  private static <T extends Record> Sheet<T> confidential(
      String path, String summary, Class<T> type, Function<Request, List<T>> rows) {
    return new Sheet<>(
        path,
        Role.OPERATOR,
        summary,
        List.of(),
        type,
        request -> new MemoryListing<>(type, rows.apply(request)));
  }

  private <T extends Record> Sheet<T> calculated(
      String name,
      Role role,
      String summary,
      Class<T> type,
      BiFunction<PrivateQueries, Long, List<T>> rows) {
    return new Sheet<>(
        QUARTER + name,
        role,
        summary,
        List.of(),
        type,
        request -> {
          FamilyBooks books = books(request);
          Quarter quarter = quarter(books, request);
          Optional<PublicationStore.Version> version =
              released(books, quarter)
                  .or(
                      () ->
                          request.caller().insider()
                              ? new PublicationStore(books.sql()).latestDraft(books.id(), quarter)
                              : Optional.empty());
          return new MemoryListing<>(
              type,
              version
                  .map(found -> rows.apply(new PrivateQueries(books.sql()), found.id()))
                  .orElse(List.of()));
        });
  }
}
