package org.indexops.ops.web.view;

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
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.NoticePeriod;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.access.Role;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.review.PostponementStore;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.ReviewSuggestions;
import org.jspecify.annotations.Nullable;

/** Reviews. Their dates are public; what they propose is not, until their notice is out. */
public record ReviewViews(
    FamilyLookup lookup, RecentResults<ReviewViews.Version, ReviewViews.Worked> recent) {
  public static final String LATE = Status.State.LATE.code();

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

  /**
   * An addition, a deletion, an amended decision, or an update, whose reason starts with its old
   * and new values.
   */
  public record ChangeLine(
      String indexId,
      String change,
      String securityId,
      String name,
      String country,
      @Nullable Double weightBefore,
      @Nullable Double weightAfter,
      String reason) {}

  /** One security before and after, at one day's prices, with its target if it has one. */
  public record WeightLine(
      String indexId,
      String securityId,
      String name,
      double weightBefore,
      double weightAfter,
      double weightChange,
      @Nullable Double weightTarget) {}

  /**
   * One index's part of a review. The turnover is one way. {@code weights} is indicative, target or
   * drifting.
   */
  public record Totals(
      String indexId,
      int before,
      int additions,
      int deletions,
      int after,
      double turnover,
      String weights) {}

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

  List<TableView<?>> all() {
    return List.of(
        list(),
        totals(),
        changes(),
        weights(),
        warnings(),
        new MarketSizeViews(this).markets(),
        new VersionViews(this).history(),
        new VersionViews(this).differences());
  }

  public TableView<ReviewLine> list() {
    return new TableView<>(
        "/reviews",
        Role.VIEWER,
        "Every review so far, and the next.",
        List.of(),
        ReviewLine.class,
        request ->
            new MemoryListing<>(
                ReviewLine.class,
                lookup.all().stream()
                    .flatMap(context -> lines(context, request.caller()))
                    .sorted(Comparator.comparing(ReviewLine::implement).reversed())
                    .toList()));
  }

  public TableView<Totals> totals() {
    return part(
        "totals", "Each index's counts and one-way turnover.", Totals.class, Worked::totals);
  }

  public TableView<ChangeLine> changes() {
    return part(
        "changes",
        "Additions, deletions, amendments and updates of shares and FIFs, with their reasons.",
        ChangeLine.class,
        Worked::changes);
  }

  public TableView<WeightLine> weights() {
    return part(
        "weights",
        "Weights before and after, the largest change first.",
        WeightLine.class,
        Worked::weights);
  }

  public TableView<OperatorQueries.WarningLine> warnings() {
    return new TableView<>(
        "/reviews/{index}/{period}/warnings",
        Role.OPERATOR,
        "Doubts about the data, from a month before the cut-off.",
        List.of(),
        OperatorQueries.WarningLine.class,
        request -> {
          ReviewRecord review = file(request);
          return lookup
              .desk()
              .warnings(
                  review.context().id(),
                  review.dates().cutOff().minusMonths(1),
                  review.dates().implement());
        });
  }

  public ReviewRecord file(Request request) {
    FamilyView context = lookup.context(request);
    YearMonth period = Request.month("period", request.path("period"));
    IndexId index = new IndexId(request.path("index"));
    return ReviewRecord.find(context, index, period)
        .orElseThrow(() -> Problem.notFound("review of %s in %s".formatted(index, period)));
  }

  public static ReviewState state(ReviewRecord review, Map<Step.Key, Step> done, Caller caller) {
    Set<StepName> taken =
        Stream.of(StepName.values())
            .filter(name -> done.containsKey(Step.Key.of(review.id(), name)))
            .collect(Collectors.toSet());
    ReviewState state =
        ReviewState.of(
            taken,
            () -> review.approval().state(),
            !waitingMarkets(review, done).isEmpty()
                || SuspendedPart.of(review.context(), review.id()).stream()
                    .anyMatch(part -> part.end(done).isEmpty()));
    return caller.insider() ? state : state.forClients();
  }

  /** Whether it has missed its notice period. A viewer's state never tells. */
  public static boolean isLate(ReviewRecord review, ReviewState state) {
    return state.forClients() != state && new NoticePeriod(review).isMissed();
  }

  /** Being late matters more than how far its approval has come. */
  public static String shown(ReviewRecord review, ReviewState state) {
    return isLate(review, state) ? LATE : state.code();
  }

  /** The markets whose part was postponed, and is still to be implemented. */
  public static List<Country> waitingMarkets(ReviewRecord review, Map<Step.Key, Step> done) {
    return review.context().stores().postponements().of(review.context().id()).stream()
        .filter(part -> part.review().equals(review.id()))
        .map(PostponementStore.Postponed::country)
        .filter(country -> !done.containsKey(Step.Key.of(review.id(), country, StepName.IMPLEMENT)))
        .toList();
  }

  /** Empty before the cut-off. */
  public Optional<Worked> worked(ReviewRecord review) {
    return review.version() == 0
        ? Optional.empty()
        : Optional.of(recent.get(versionOf(review), () -> ReviewFigures.of(review)));
  }

  static Version versionOf(ReviewRecord review) {
    FamilyView context = review.context();
    LocalDate pricedOn = ReviewPreview.pricingDay(review);
    return new Version(
        review.label(),
        review.version(),
        context.batch(),
        pricedOn,
        review.dates(),
        context.stores().snapshots().closing(context.id()).getOrDefault(pricedOn, 0L));
  }

  private <T extends Record> TableView<T> part(
      String name, String summary, Class<T> type, Function<Worked, List<T>> rows) {
    return new TableView<>(
        "/reviews/{index}/{period}/" + name,
        Role.OPERATOR,
        summary,
        List.of(),
        type,
        request -> new MemoryListing<>(type, worked(file(request)).map(rows).orElse(List.of())));
  }

  private Stream<ReviewLine> lines(FamilyView context, Caller caller) {
    IndexDefinition root = context.facts().family().root();
    Map<Step.Key, Step> done = context.done();
    LocalDate until =
        context.horizon().liveFrom().isPresent() ? lookup.today() : context.lastClosed();
    return context.reviews().touching(root.baseDate(), until.plusMonths(3)).stream()
        .map(
            scheduled -> {
              ReviewRecord review = new ReviewRecord(context, scheduled.id());
              ReviewDates dates = scheduled.dates();
              Step announced = done.get(Step.Key.of(review.id(), StepName.ANNOUNCE));
              return new ReviewLine(
                  review.label(),
                  review.index().value(),
                  shown(review, state(review, done, caller)),
                  dates.cutOff(),
                  announced == null ? dates.announce() : announced.date(),
                  dates.implement());
            });
  }
}
