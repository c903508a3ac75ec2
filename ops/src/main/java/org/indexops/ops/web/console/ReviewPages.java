package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.review.ChooseReviewKind;
import org.indexops.activities.review.LateAmendments;
import org.indexops.activities.review.NoticePeriod;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.access.Role;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.DecisionViews;
import org.indexops.ops.web.view.MarketSizeViews;
import org.indexops.ops.web.view.ReviewViews;
import org.indexops.ops.web.view.TableViews;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.ReviewSuggestions;
import org.jspecify.annotations.Nullable;

/** The reviews, and one review. A viewer sees its dates, and its notice once that is issued. */
public record ReviewPages(Console console, TableViews views, Operations operations) {
  /** One review. {@code notice} is the address of the notice, if the reader may see one. */
  public record Body(
      String state,
      int version,
      @Nullable String waitingFor,
      List<ReviewTimeline.Stage> timeline,
      @Nullable Table totals,
      @Nullable LocalDate pricedOn,
      List<Suggested> suggestions,
      @Nullable VersionPanel versions,
      @Nullable String notice,
      boolean issued,
      String audit,
      boolean light,
      List<MarketPanel> markets,
      String marketsCsv,
      List<ReviewDatesNotes.Note> notes,
      @Nullable String moveNotice,
      @Nullable String outlook) {}

  /** A deletion left to judgement, with the way to its amendment if the reader may make one. */
  public record Suggested(ReviewSuggestions.Suggestion deletion, List<Link> amend) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/reviews",
            Role.VIEWER,
            request ->
                Page.of("list", "/reviews", "Reviews")
                    .showing(Tabs.of(request, views.reviews().list()))),
        console.page("/reviews/{index}/{period}", Role.VIEWER, this::page),
        Route.page(
            "/reviews/{index}/{period}/preview",
            Role.OPERATOR,
            request ->
                Console.sendNotice(
                    request,
                    views
                        .lookup()
                        .engine()
                        .configuration()
                        .notices()
                        .render(
                            views
                                .reviews()
                                .worked(views.reviews().file(request))
                                .orElseThrow(() -> Problem.notFound("proposal yet"))
                                .preview()
                                .notice())
                        .html())));
  }

  private Page page(Request request) {
    ReviewViews reviews = views.reviews();
    ReviewRecord review = reviews.file(request);
    FamilyView context = review.context();
    boolean insider = request.caller().insider();
    Map<Step.Key, Step> done = context.done();
    ReviewState state = ReviewViews.state(review, done, request.caller());
    Optional<ReviewViews.Worked> worked = insider ? reviews.worked(review) : Optional.empty();
    int version = insider ? review.version() : 0;
    Optional<String> issued =
        views
            .lookup()
            .published()
            .noticeId(context.id(), "review-" + Labels.inName(review.id()))
            .map(id -> "/notices/" + id + "/html");
    List<Status.Item> pending =
        insider
            ? operations.status().families().stream()
                .filter(family -> family.family().equals(context.id().value()))
                .flatMap(family -> family.items().stream())
                .filter(
                    item ->
                        item.period().equals(review.period().toString())
                            && item.indexId().equals(review.index().value()))
                .toList()
            : List.of();
    Optional<LateAmendments> late =
        insider ? LateAmendments.awaitingApproval(review) : Optional.empty();
    String waitingFor =
        pending.stream()
            .filter(
                item -> item.kind() == CycleKind.REVIEW || item.kind() == CycleKind.POSTPONEMENT)
            .map(Status.Item::detail)
            .filter(Objects::nonNull)
            .findFirst()
            .or(() -> late.map(amended -> "It waits for " + amended.waitingFor() + "."))
            .orElse(null);
    List<MarketSizing> markets = insider ? MarketSizeViews.of(review) : List.of();
    Tabs tabs = tabs(request, !markets.isEmpty());
    ReviewDatesNotes dates = new ReviewDatesNotes(review);
    Body body =
        new Body(
            ReviewViews.shown(review, state),
            version,
            waitingFor == null ? null : CycleWords.within(waitingFor),
            new ReviewTimeline(review, done, pending, insider).stages(),
            worked.map(found -> Table.brief(ReviewViews.Totals.class, found.totals())).orElse(null),
            worked.map(found -> found.preview().pricedOn()).orElse(null),
            worked
                .filter(found -> review.announced().isEmpty())
                .map(found -> suggestions(request, review, found))
                .orElse(List.of()),
            tabs.current().equals("history") ? VersionPanel.of(request, review) : null,
            issued.or(() -> worked.map(found -> request.http().path() + "/preview")).orElse(null),
            issued.isPresent(),
            Address.of("/audit").with("subject", review.label()).toString(),
            ChooseReviewKind.chosen(review).equals(Optional.of(ReviewKind.LIGHT)),
            tabs.current().equals("markets")
                ? markets.stream().map(MarketPanel::of).toList()
                : List.of(),
            Address.of("/api/v1" + request.http().path() + "/markets")
                .with("format", "csv")
                .toString(),
            insider ? dates.onPage(state) : List.of(),
            dates.moveNotice(views.lookup().published()).orElse(null),
            insider && version == 0 ? request.http().path() + OutlookPages.SUFFIX : null);
    List<Link> actions =
        new ArrayList<>(
            new Actions(
                    request,
                    Map.of(
                        "index",
                        review.index().value(),
                        "period",
                        review.period().toString(),
                        "version",
                        String.valueOf(
                            late.map(amended -> amended.approval().version()).orElse(version))))
                .among(verb -> offered(verb, review, state)));
    actions.addAll(closures(new ClosureActions(request, context), review, done, state));
    if (version > 0) {
      actions.add(new Link("Committee pack", "/api/v1" + request.http().path() + "/pack", false));
    }
    if (insider && review.announced().isEmpty()) {
      actions.add(new Link("Preview", request.http().path() + OutlookPages.SUFFIX, version == 0));
    }
    return Page.of("review", "/reviews", context.leadOf(review.id()).name())
        .lead(
            DateTimeFormatter.ofPattern("MMMM yyyy 'review'", Locale.ENGLISH)
                .format(review.period()))
        .with(body)
        .offering(actions)
        .showing(tabs);
  }

  private Tabs tabs(Request request, boolean sizesMarkets) {
    ReviewViews reviews = views.reviews();
    List<Tabs.Tab> tabs = new ArrayList<>();
    tabs.add(new Tabs.Tab("Changes", reviews.changes()));
    if (sizesMarkets) {
      tabs.add(new Tabs.Tab("Markets", Role.OPERATOR, null));
    }
    tabs.add(new Tabs.Tab("Weights", reviews.weights()));
    tabs.add(new Tabs.Tab("Candidates", new DecisionViews(reviews).decisions()));
    tabs.add(new Tabs.Tab("Warnings", reviews.warnings()));
    tabs.add(new Tabs.Tab("Notice", Role.VIEWER, null));
    tabs.add(new Tabs.Tab("History", Role.OPERATOR, null));
    return Tabs.of(request, tabs.toArray(Tabs.Tab[]::new));
  }

  private static List<Suggested> suggestions(
      Request request, ReviewRecord review, ReviewViews.Worked worked) {
    return worked.suggestions().stream()
        .map(
            deletion ->
                new Suggested(
                    deletion,
                    new Actions(
                            request,
                            Map.of(
                                "index",
                                deletion.index(),
                                "period",
                                review.period().toString(),
                                "security",
                                deletion.security(),
                                "action",
                                Amendment.Action.DROP.code()))
                        .among(verb -> verb.name().equals("review amend"))))
        .toList();
  }

  private static List<Link> closures(
      ClosureActions actions, ReviewRecord review, Map<Step.Key, Step> done, ReviewState state) {
    List<Link> links = new ArrayList<>();
    if (state == ReviewState.ANNOUNCED) {
      LocalDate day = review.dates().implement();
      links.addAll(actions.declare(day));
      links.addAll(actions.choose(review.id(), disrupted(review.context(), day)));
      links.addAll(actions.reopen(country -> true));
      links.addAll(actions.change(country -> true));
    } else if (state == ReviewState.PARTLY_IMPLEMENTED) {
      List<Country> waiting = ReviewViews.waitingMarkets(review, done);
      // Once clients have the new date, there is nothing left to choose.
      links.addAll(
          actions.choose(
              review.id(),
              waiting.stream()
                  .filter(
                      country ->
                          !done.containsKey(Step.Key.of(review.id(), country, StepName.CONFIRM)))
                  .toList()));
      links.addAll(actions.reopen(waiting::contains));
      links.addAll(actions.change(waiting::contains));
    }
    return links;
  }

  private static List<Country> disrupted(FamilyView context, LocalDate day) {
    return Stream.concat(
            context.facts().data().closures().stream(),
            context.stores().declaredClosures().all().stream()
                .flatMap(closure -> closure.days(day).stream()))
        .filter(closure -> closure.date().equals(day))
        .map(Closure::country)
        .distinct()
        .toList();
  }

  private static boolean offered(DecisionType<?> verb, ReviewRecord review, ReviewState state) {
    if (verb.name().equals("review set-kind")) {
      return review.announced().isEmpty() && ChooseReviewKind.chosen(review).isPresent();
    }
    return switch (state) {
      case IMPLEMENTED, PARTLY_IMPLEMENTED -> false;
      case SCHEDULED -> verb.name().equals("review move");
      case ANNOUNCED ->
          switch (verb.name()) {
            case "review move" -> true;
            case "review amend" ->
                LateAmendments.of(review).filter(LateAmendments::isOpen).isPresent();
            case "review submit", "review approve", "review reject" ->
                LateAmendments.awaitingApproval(review)
                    .filter(late -> late.isOpen() && Actions.suits(verb, late.approval().state()))
                    .isPresent();
            default -> false;
          };
      case DRAFT, SUBMITTED, APPROVED, REJECTED ->
          verb.name().equals("review waive-notice")
              ? new NoticePeriod(review).canBeWaived()
              : verb.cycle() == CycleKind.REVIEW && Actions.suits(verb, review.approval().state());
    };
  }
}
