package org.indexops.activities.family;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.db.input.EventStore;
import org.indexops.db.input.PriceStore;
import org.jooq.DSLContext;

/**
 * A family's inputs and results, for code that reads them. It cannot warn, alert or issue a notice.
 * Its stores are the ordinary ones: the compiler does not stop a write through them.
 */
public interface FamilyView extends FamilyTimeline {
  DSLContext sql();

  long batch();

  FamilyInputs inputs();

  /** Under the definition in force on a day. A family opens under that of the last close. */
  FamilyView on(LocalDate day);

  /** With postponements that the store does not have yet. */
  FamilyView with(Postponements known);

  /** With the inputs as an earlier batch left them. */
  FamilyView asOf(long earlier);

  /**
   * The proposals that bear on the closes after one day, up to another: those due to be implemented
   * then.
   */
  default List<Proposal> reviewsDue(LocalDate after, LocalDate upTo) {
    return stores().proposals().reviews(id()).stream()
        .filter(
            review ->
                review.dates().implement().isAfter(after)
                    && !review.dates().implement().isAfter(upTo))
        .map(review -> operativeProposal(review.id()))
        .toList();
  }

  default FamilyStores stores() {
    return new FamilyStores(sql(), id());
  }

  /** The corporate events of this batch. */
  default EventStore events() {
    return new EventStore(sql(), batch());
  }

  default FamilyState state() {
    return stores().snapshots().latest(facts().family());
  }

  default Prices prices(LocalDate from, LocalDate to) {
    PriceStore store = stores().prices();
    Prices closes =
        store.withLastCloses(
            store.window(id(), batch(), from, to),
            batch(),
            TradingNeeds.earlierCloses(facts(), from));
    return TradingNeeds.complete(
        closes, facts(), from, to, window -> stores().trading().read(batch(), window));
  }

  default FamilyReview review() {
    return review(state());
  }

  default FamilyReview review(FamilyState state) {
    return FamilyReview.at(state, facts(), prices(state.date(), state.date()));
  }

  default Proposal proposal(ReviewId review) {
    return stores().proposal(review);
  }

  /** The index whose schedule a review is on, as it is defined at the cut-off. */
  default IndexDefinition leadOf(ReviewId review) {
    IndexId lead = review.indexIn(id());
    return inputs().history().on(reviewDates(review).cutOff()).family().indexes().stream()
        .filter(index -> index.id().equals(lead))
        .findFirst()
        .orElseThrow();
  }

  /** What it takes to project or implement a review. */
  default Proposal operativeProposal(ReviewId review) {
    return stores().proposals().readOperative(id(), review);
  }

  /** Those loaded and those declared. */
  default MarketClosures closures() {
    Stream<Closure> declared =
        stores().declaredClosures().all().stream()
            .flatMap(closure -> closure.days(horizon().until()).stream());
    return new MarketClosures(
        Stream.concat(facts().data().closures().stream(), declared).toList(),
        facts().timetable().calendars());
  }
}
