package org.indexops.ops.web.console;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.LateAmendments;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.reports.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * Where every family stands.
 *
 * @param amendments those of announced reviews that await approval, which no step waits for
 */
record Overview(
    List<FamilyLines.Family> families,
    List<TodayPage.Matter> interruptions,
    List<LateAmendments> amendments) {
  /** A viewer is given no status. */
  static Overview of(Request request, FamilyLookup lookup, @Nullable Status status) {
    Instant now = lookup.now();
    LocalDate today = lookup.today();
    Caller caller = request.caller();
    Map<String, Status.FamilyStatus> states = new LinkedHashMap<>();
    if (status != null) {
      status.families().forEach(family -> states.put(family.family(), family));
    }
    List<FamilyView> contexts = lookup.all();
    Overview overview = new Overview(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    contexts.stream()
        .filter(FamilyView::hasCloses)
        .findFirst()
        .ifPresent(
            any ->
                overview.interruptions.addAll(
                    new Interruptions(request, any, today)
                        .closedMarkets(today.plusDays(ComingSteps.DAYS))));
    for (FamilyView context : contexts) {
      Status.FamilyStatus state = states.remove(context.id().value());
      FamilyLines lines = new FamilyLines(caller, now, state == null ? List.of() : state.items());
      boolean stopped = state != null && state.problem() != null;
      if (context.hasCloses()) {
        NextReviews reviews = new NextReviews(context, context.done(), caller.insider());
        List<NextReviews.Next> next = reviews.all();
        overview.families.add(lines.ofEquities(context, next, stopped));
        overview.interruptions.addAll(
            new Interruptions(request, context, today).waitingChanges(reviews));
        next.stream()
            .flatMap(review -> Stream.ofNullable(review.amended()))
            .forEach(overview.amendments::add);
      } else {
        overview.families.add(lines.ofPrivateAssets(context, context.done(), stopped));
      }
    }
    states.values().stream()
        .filter(Status.FamilyStatus::isOnlyProposed)
        .forEach(
            proposed ->
                overview.families.add(
                    new FamilyLines(caller, now, proposed.items()).ofProposed(proposed.family())));
    return overview;
  }
}
