package org.indexops.ops.web.sheet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.review.ReviewFile;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewSuggestions;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.access.Role;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.query.DeskQueries;
import org.indexops.db.review.PostponementStore;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.Sheet;
import org.jspecify.annotations.Nullable;

/** Reviews. Their dates are public; what they propose is not, until their notice is out. */
public record ReviewSheets(Shelf shelf, Recent<ReviewSheets.Version, ReviewSheets.Worked> recent) {
  /**
   * One review. A viewer is told only whether it is scheduled, announced, partly implemented or
   * implemented.
   */
  public record ReviewLine(
      String cycle,
      String indexId,
      String state,
      LocalDate cutOff,
      LocalDate announce,
      LocalDate implement) {}

  /** An addition, a deletion, or a decision that an operator amended. */
  public record ChangeLine(
      String indexId,
      String change,
      String securityId,
      String name,
      String country,
      @Nullable Double weightBefore,
      @Nullable Double weightAfter,
      String reason) {}

  /** One security before and after, at one day's prices. */
  public record WeightLine(
      String indexId,
      String securityId,
      String name,
      double weightBefore,
      double weightAfter,
      double weightChange) {}

  /** One index's part of a review. The turnover is one way. */
  public record Totals(
      String indexId, int before, int additions, int deletions, int after, double turnover) {}

  /**
   * All that a review's figures depend on. {@code snapshot} is the pricing day's last: a
   * restatement or a step after the close replaces the holdings without any new input.
   */
  public record Version(
      String review, int number, long batch, LocalDate pricedOn, ReviewDates dates, long snapshot) {
    public Version(String review, int number, long batch, LocalDate pricedOn, ReviewDates dates) {
      this(review, number, batch, pricedOn, dates, 0);
    }
  }

  /** A version's figures. */
  public record Worked(
      ReviewPreview preview,
      List<Totals> totals,
      List<ChangeLine> changes,
      List<WeightLine> weights,
      List<ReviewSuggestions.Suggestion> suggestions) {}

  List<Sheet<?>> all() {
    return List.of(list(), totals(), changes(), weights(), warnings());
  }

  public Sheet<ReviewLine> list() {
    return new Sheet<>(
        "/reviews",
        Role.VIEWER,
        "Every review so far, and the next.",
        List.of(),
        ReviewLine.class,
        request ->
            new MemoryListing<>(
                ReviewLine.class,
                shelf.all().stream()
                    .flatMap(books -> lines(books, request.caller()))
                    .sorted(Comparator.comparing(ReviewLine::implement).reversed())
                    .toList()));
  }

  public Sheet<Totals> totals() {
    return part(
        "totals", "Each index's counts and one-way turnover.", Totals.class, Worked::totals);
  }

  public Sheet<ChangeLine> changes() {
    return part(
        "changes",
        "Additions, deletions and amendments, with their reasons.",
        ChangeLine.class,
        Worked::changes);
  }

  public Sheet<WeightLine> weights() {
    return part(
        "weights",
        "Weights before and after, the largest change first.",
        WeightLine.class,
        Worked::weights);
  }

  public Sheet<DeskQueries.WarningLine> warnings() {
    return new Sheet<>(
        "/reviews/{index}/{period}/warnings",
        Role.OPERATOR,
        "Doubts about the data, from a month before the cut-off.",
        List.of(),
        DeskQueries.WarningLine.class,
        request -> {
          ReviewFile review = file(request);
          return shelf
              .desk()
              .warnings(
                  review.books().id(),
                  review.dates().cutOff().minusMonths(1),
                  review.dates().implement());
        });
  }

  public ReviewFile file(Request request) {
    FamilyBooks books = shelf.books(request);
    YearMonth period = Request.month("period", request.path("period"));
    return ReviewFile.find(books, period)
        .orElseThrow(() -> Problem.notFound("review of %s in %s".formatted(books.id(), period)));
  }

  public static ReviewState state(ReviewFile review, Map<Step.Key, Step> done, Caller caller) {
    Set<StepName> taken =
        Stream.of(StepName.values())
            .filter(
                name ->
                    done.containsKey(
                        new Step.Key(CycleKind.REVIEW, review.period().toString(), null, name)))
            .collect(Collectors.toSet());
    ReviewState state =
        ReviewState.of(
            taken, () -> review.approval().state(), !waitingMarkets(review, done).isEmpty());
    return caller.insider() ? state : state.forClients();
  }

  /** The markets whose part was postponed, and is still to be implemented. */
  public static List<Country> waitingMarkets(ReviewFile review, Map<Step.Key, Step> done) {
    return new PostponementStore(review.books().sql())
        .of(review.books().id()).stream()
            .filter(part -> part.period().equals(review.period()))
            .map(PostponementStore.Postponed::country)
            .filter(
                country ->
                    !done.containsKey(
                        new Step.Key(
                            CycleKind.POSTPONEMENT,
                            review.period().toString(),
                            country,
                            StepName.IMPLEMENT)))
            .toList();
  }

  /** Empty before the cut-off. */
  public Optional<Worked> worked(ReviewFile review) {
    return review.version() == 0
        ? Optional.empty()
        : Optional.of(recent.get(versionOf(review), () -> ReviewFigures.of(review)));
  }

  static Version versionOf(ReviewFile review) {
    FamilyBooks books = review.books();
    LocalDate pricedOn = ReviewPreview.pricingDay(review);
    return new Version(
        review.label(),
        review.version(),
        books.batch(),
        pricedOn,
        review.dates(),
        new SnapshotStore(books.sql()).closing(books.id()).getOrDefault(pricedOn, 0L));
  }

  private <T extends Record> Sheet<T> part(
      String name, String summary, Class<T> type, Function<Worked, List<T>> rows) {
    return new Sheet<>(
        "/reviews/{index}/{period}/" + name,
        Role.OPERATOR,
        summary,
        List.of(),
        type,
        request -> new MemoryListing<>(type, worked(file(request)).map(rows).orElse(List.of())));
  }

  private Stream<ReviewLine> lines(FamilyBooks books, Caller caller) {
    IndexDefinition root = books.facts().family().root();
    Map<Step.Key, Step> done = books.done();
    LocalDate until = books.horizon().liveFrom().isPresent() ? shelf.today() : books.lastClosed();
    return books.facts().timetable().reviewSchedule().stream()
        .flatMap(schedule -> schedule.touching(root.baseDate(), until.plusMonths(3)).stream())
        .filter(dates -> Timetable.takesPart(root, dates))
        .map(
            dates -> {
              ReviewFile review = new ReviewFile(books, dates.period());
              Step announced =
                  done.get(
                      new Step.Key(
                          CycleKind.REVIEW, dates.period().toString(), null, StepName.ANNOUNCE));
              return new ReviewLine(
                  review.label(),
                  root.id().value(),
                  state(review, done, caller).code(),
                  dates.cutOff(),
                  announced == null ? dates.announce() : announced.date(),
                  dates.implement());
            });
  }
}
