package org.indexops.activities.agenda;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.holding.WarningStore;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.TradingStore;
import org.indexops.db.review.ProposalStore;
import org.jooq.DSLContext;

/** One family as a transaction sees it: the inputs of one batch, and its results so far. */
public record FamilyBooks(DSLContext sql, long batch, Facts facts) {
  public IndexId id() {
    return facts.family().id();
  }

  public Map<Step.Key, Step> done() {
    return new StepStore(sql).done(id());
  }

  /** The eve of the base date, until that is closed. */
  public LocalDate lastClosed() {
    return new SnapshotStore(sql)
        .lastDay(id())
        .orElseGet(() -> FamilyState.beforeLaunch(facts.family()).date());
  }

  public FamilyState state() {
    return new SnapshotStore(sql).latest(facts.family());
  }

  public Prices prices(LocalDate from, LocalDate to) {
    Prices closes = new PriceStore(sql).window(batch, from, to);
    return TradingNeeds.of(facts, from, to)
        .map(window -> new Prices(closes.closes(), new TradingStore(sql).read(batch, window)))
        .orElse(closes);
  }

  public FamilyReview review() {
    FamilyState state = state();
    return FamilyReview.at(state, facts, prices(state.date(), state.date()));
  }

  public Proposal proposal(YearMonth period) {
    return new ProposalStore(sql).read(id(), period);
  }

  /** The day on which a review's step was done, if it is. */
  public Optional<LocalDate> doneOn(YearMonth review, StepName name) {
    return Optional.ofNullable(
            done().get(new Step.Key(CycleKind.REVIEW, review.toString(), null, name)))
        .map(Step::date);
  }

  public MarketClosures closures() {
    return new MarketClosures(facts.data().closures(), facts.timetable().calendars());
  }

  /** Stores what a step after the close did. */
  public void publish(FamilyStep step, Valuation market) {
    new SnapshotStore(sql).add(step.state(market), market, batch);
    new ChangeStore(sql).add(step.changes());
    warn(step.warnings());
  }

  public void warn(List<Warning> warnings) {
    new WarningStore(sql).add(id(), warnings);
  }
}
