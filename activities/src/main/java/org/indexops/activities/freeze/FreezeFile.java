package org.indexops.activities.freeze;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.db.freeze.FreezeStore;
import org.indexops.templates.FreezeNotice;
import org.indexops.templates.IndexLabel;

/**
 * An index's freeze reviews. Only the latest can be open: a new one is not started while the last
 * is unsettled, and one that the committee never took up lapses.
 */
record FreezeFile(FamilyBooks books) {

  Optional<FreezeCase> latest() {
    return new FreezeStore(books.sql()).of(books.id()).stream().reduce((earlier, later) -> later);
  }

  Optional<FreezeCase> open(String period) {
    return latest().filter(review -> String.valueOf(review.year()).equals(period));
  }

  /** A backfill decides nothing, but the committee may still take up its last review. */
  boolean isBeforeCommittee(FreezeCase review) {
    return !review.acts().isEmpty() || books.horizon().isLive(time().on(review.evidence().date()));
  }

  ZonedTime time() {
    return books.times().privateSteps();
  }

  LocalDate today() {
    return time().dayAt(books.horizon().now());
  }

  FreezeNotice notice(FreezeCase review, FreezeNotice.Stage stage, LocalDate day, FreezeAct act) {
    return new FreezeNotice(
        new IndexLabel(books.id().value(), books.facts().family().root().name()),
        YearMonth.from(review.evidence().date()),
        stage,
        day,
        Objects.requireNonNullElse(act.until(), day),
        act.text(),
        review.responses().size());
  }
}
