package org.indexops.activities.family;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.alert.Alerts;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.db.alert.Alert;
import org.indexops.db.input.PriceStore;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.FamilyRef;
import org.jooq.DSLContext;

/**
 * One family as a transaction sees it: the inputs of one batch, its results so far, and the time.
 */
public record FamilyContext(
    DSLContext sql,
    long batch,
    Facts facts,
    Horizon horizon,
    StepTimes times,
    FamilyInputs inputs) {
  /** Under the definition in force on a day. A context opens under that of the last close. */
  public FamilyContext on(LocalDate day) {
    return new FamilyContext(
        sql, batch, inputs.on(day).with(facts.postponements()), horizon, times, inputs);
  }

  /** With postponements that the store does not have yet. */
  public FamilyContext with(Postponements known) {
    return new FamilyContext(sql, batch, facts.with(known), horizon, times, inputs);
  }

  /** With the inputs as an earlier batch left them. */
  public FamilyContext asOf(long earlier) {
    if (earlier == batch) {
      return this;
    }
    FamilyInputs then =
        requireNonNull(FamilyInputs.read(sql, earlier, facts.timetable().calendars()).get(id()));
    return new FamilyContext(sql, earlier, then.current(sql, horizon.now()), horizon, times, then)
        .with(facts.postponements());
  }

  /** A backfill has come as far as its last close. */
  public LocalDate today() {
    return horizon.liveFrom().isPresent() ? announcementTime().dayAt(horizon.now()) : lastClosed();
  }

  /**
   * The proposals that bear on the closes after one day, up to another: those due to be implemented
   * then.
   */
  public List<Proposal> reviewsDue(LocalDate after, LocalDate upTo) {
    return stores().proposals().reviews(id()).stream()
        .filter(review -> review.implement().isAfter(after) && !review.implement().isAfter(upTo))
        .map(review -> proposal(review.period()))
        .toList();
  }

  public FamilyStores stores() {
    return new FamilyStores(sql, id());
  }

  public IndexId id() {
    return facts.family().id();
  }

  /** Such as {@code review/WORLD/2027-02}. */
  public String label(Step step) {
    return CycleRef.of(new FamilyRef(id().value(), ""), step).label();
  }

  public Map<Step.Key, Step> done() {
    return stores().done();
  }

  /** The private index has no daily levels. */
  public boolean hasCloses() {
    return facts.family().root().methodology().hasCloses();
  }

  /** The root's steps of one kind, from its base date to the horizon. */
  public List<Step> scheduled(CycleKind kind) {
    return inputs.steps(facts.timetable(), horizon.until()).stream()
        .filter(step -> step.kind() == kind)
        .toList();
  }

  /** When in the day this family's notices go out. */
  public ZonedTime announcementTime() {
    return announcesAtOneTime() ? times.spAnnouncement() : times.announcement();
  }

  /** When in the day its corporate events are announced. */
  public ZonedTime eventTime() {
    return announcesAtOneTime() ? times.spAnnouncement() : times.advanceEvents();
  }

  /** Whether news of an event waits for {@link #eventTime}, and does not go out at once. */
  public boolean announcesAtOneTime() {
    return facts.family().root().methodology().has(MethodologyId.Trait.SP_ANNOUNCEMENT_TIME);
  }

  /** The eve of the base date, until that is closed. */
  public LocalDate lastClosed() {
    return stores()
        .snapshots()
        .lastDay(id())
        .orElseGet(() -> FamilyState.beforeLaunch(facts.family()).date());
  }

  public FamilyState state() {
    return stores().snapshots().latest(facts.family());
  }

  public Prices prices(LocalDate from, LocalDate to) {
    PriceStore store = stores().prices();
    Prices closes =
        store.withLastCloses(
            store.window(id(), batch, from, to), batch, TradingNeeds.earlierCloses(facts, from));
    return TradingNeeds.of(facts, from, to)
        .map(window -> new Prices(closes.closes(), stores().trading().read(batch, window)))
        .orElse(closes);
  }

  public FamilyReview review() {
    return review(state());
  }

  public FamilyReview review(FamilyState state) {
    return FamilyReview.at(state, facts, prices(state.date(), state.date()));
  }

  public Proposal proposal(YearMonth period) {
    return stores().proposal(period);
  }

  /** A review's dates as they stand now, after any move. */
  public ReviewDates reviewDates(YearMonth period) {
    return facts.timetable().reviewSchedule().orElseThrow().dates(period);
  }

  /** The day on which a review's step was done, if it is. */
  public Optional<LocalDate> doneOn(YearMonth review, StepName name) {
    return Optional.ofNullable(
            done().get(new Step.Key(CycleKind.REVIEW, review.toString(), null, name)))
        .map(Step::date);
  }

  /** Those loaded and those declared. */
  public MarketClosures closures() {
    Stream<Closure> declared =
        stores().declaredClosures().all().stream()
            .flatMap(closure -> closure.days(horizon.until()).stream());
    return new MarketClosures(
        Stream.concat(facts.data().closures().stream(), declared).toList(),
        facts.timetable().calendars());
  }

  public void warn(List<Warning> warnings) {
    stores().warnings().add(id(), warnings);
  }

  /** Tells the operations team, once for each kind and subject. */
  public void alert(Alert.Kind kind, String subject, String message) {
    Alerts.raise(sql, new Alert(id(), kind, subject, message, horizon.now()));
  }
}
