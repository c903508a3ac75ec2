package org.indexops.ops.web.console;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.Families;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.review.NoticePeriod;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.ReviewState;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.ReviewViews;

/** What a review's page and its Move form say about its dates and its notice period. */
public record ReviewDatesNotes(ReviewRecord review) {
  /** {@code tone} is a note's class. */
  public record Note(String tone, String text) {}

  /** For an insider. */
  List<Note> onPage(ReviewState state) {
    NoticePeriod notice = new NoticePeriod(review);
    List<Note> notes = new ArrayList<>();
    if (ReviewViews.isLate(review, state)) {
      long days = ChronoUnit.DAYS.between(notice.lastDay(), review.context().today());
      notes.add(
          new Note(
              "bad",
              "This review is %s late: full notice needed its announcement by %s. Its proposal is %s."
                  .formatted(
                      days <= 1 ? "a day" : days + " days",
                      notice.lastDay(),
                      state == ReviewState.DRAFT ? "a draft" : state.code())));
    }
    if (review.noticeWaived()) {
      notes.add(
          new Note(
              "wait",
              "Notice waived: it may be implemented on %s with less than %s of notice."
                  .formatted(review.dates().implement(), notice.length())));
    }
    return notes;
  }

  /** Nothing unless the form names a review that can still move. */
  static List<String> onForm(
      FamilyLookup lookup, DecisionType<?> verb, UnaryOperator<String> given) {
    String index = given.apply("index");
    String period = given.apply("period");
    if (!verb.name().matches("review (move|waive-notice)")
        || index.isBlank()
        || !period.matches("\\d{4}-(0[1-9]|1[0-2])")) {
      return List.of();
    }
    Families families = lookup.engine().families();
    try {
      return families
          .rootOf(lookup.sql(), index)
          .flatMap(
              root ->
                  ReviewRecord.find(
                      families.open(lookup.sql(), root),
                      new IndexId(index),
                      YearMonth.parse(period)))
          .filter(review -> review.context().doneOn(review.id(), StepName.IMPLEMENT).isEmpty())
          .map(review -> new ReviewDatesNotes(review).dates())
          .orElse(List.of());
    } catch (CalendarException outOfReach) {
      // The decision itself says so.
      return List.of();
    }
  }

  /** The address of the notice of its last move, if it moved after it was announced. */
  Optional<String> moveNotice(PublishedQueries published) {
    return published
        .notices(review.context().id(), "review-%s-moved-".formatted(Labels.inName(review.id())))
        .slice(new RowSource.Query("", null, false), 0, 1)
        .rows()
        .stream()
        .findFirst()
        .map(notice -> "/notices/" + notice.noticeId() + "/html");
  }

  private List<String> dates() {
    ReviewDates dates = review.dates();
    NoticePeriod notice = new NoticePeriod(review);
    return List.of(
        "At present: cut-off %s, %s, implementation at the close of %s."
            .formatted(
                dates.cutOff(),
                review
                    .announced()
                    .map(day -> "announced " + day)
                    .orElse("announcement " + dates.announce()),
                dates.implement()),
        "The earliest implementation that gives the full %s of notice is %s%s."
            .formatted(
                notice.length(),
                notice.earliestImplementation(),
                review.announced().isPresent()
                    ? ""
                    : ", if it is approved and announced on the first day that it can be"));
  }
}
