package org.indexops.calculation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.close.Stretch;
import org.indexops.calculation.gics.GicsMonth;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;

/** Takes a scenario through its closes, GICS months and reviews in memory. */
public final class History {
  public final List<Level> levels = new ArrayList<>();
  public final List<Change> changes = new ArrayList<>();
  public final List<Warning> warnings = new ArrayList<>();
  public final List<Proposal> proposals = new ArrayList<>();
  public final List<FamilyState> states = new ArrayList<>();
  public final Facts facts;
  public final Prices prices;
  private final int longestStretch;
  private FamilyState state;

  private final Map<SecurityId, Trades> trades;

  public History(Scenario scenario, LocalDate until, int longestStretch) {
    this(scenario.facts(), scenario.prices(), Map.of(), until, longestStretch);
  }

  public History(
      Facts facts,
      Prices prices,
      Map<SecurityId, Trades> trades,
      LocalDate until,
      int longestStretch) {
    this.facts = facts;
    this.prices = prices;
    this.trades = trades;
    this.longestStretch = longestStretch;
    state = FamilyState.beforeLaunch(facts.family());
    Comparator<ScheduledStep> order =
        Comparator.comparing(ScheduledStep::date)
            .thenComparing(step -> step.kind() != CycleKind.GICS);
    for (ScheduledStep step :
        facts
            .timetable()
            .steps(facts.family().root(), facts.family().root().baseDate(), until)
            .stream()
            .sorted(order)
            .toList()) {
      closeThrough(step.date());
      take(step, YearMonth.parse(step.period()));
    }
    closeThrough(DayCalendar.BUSINESS_DAYS.previousOrSame(until));
  }

  public Level level(IndexId index, String day) {
    return level(index, day, "USD");
  }

  public Level level(IndexId index, String day, String currency) {
    return levels.stream()
        .filter(
            level ->
                level.index().equals(index)
                    && level.date().toString().equals(day)
                    && level.currency().toString().equals(currency))
        .findFirst()
        .orElseThrow();
  }

  public Terms terms(IndexId index, String security) {
    return state.holdings().get(index).bySecurity().get(new SecurityId(security)).terms();
  }

  public double weight(IndexId index, String security) {
    return state.holdings().get(index).weights(review().market()).get(new SecurityId(security));
  }

  /** Such as {@code add A 2021-05-31 review}. */
  public List<String> changesOf(IndexId index) {
    return changes.stream()
        .filter(change -> change.index().equals(index))
        .map(
            change ->
                String.join(
                    " ",
                    change.kind().code(),
                    change.security().value(),
                    change.effective().toString(),
                    change.grounds().cause().code()))
        .toList();
  }

  /** In order of id, after a day's last step. */
  public List<String> members(IndexId index, String day) {
    return after(day).holdings().get(index).bySecurity().keySet().stream()
        .map(SecurityId::value)
        .toList();
  }

  /** Null if the index does not hold the security after the day. */
  public String fif(IndexId index, String security, String day) {
    Holding held = after(day).holdings().get(index).bySecurity().get(new SecurityId(security));
    return held == null ? null : held.terms().fif().toString();
  }

  public FamilyReview review() {
    return FamilyReview.at(state, facts, prices(state.date(), state.date()));
  }

  private FamilyState after(String day) {
    return states.stream()
        .filter(known -> !known.date().isAfter(LocalDate.parse(day)))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** With only the volumes that the store would load. */
  private Prices prices(LocalDate from, LocalDate to) {
    return TradingNeeds.complete(
        prices, facts, from, to, window -> new Trading(window, trades).within(window));
  }

  private void take(ScheduledStep step, YearMonth period) {
    if (step.step() == StepName.CUT_OFF) {
      proposals.add(
          review().propose(facts.timetable().reviewSchedule().orElseThrow().dates(period)));
    } else if (step.step() == StepName.IMPLEMENT && step.kind() == CycleKind.REVIEW) {
      Proposal proposal = proposals.get(proposals.size() - 1);
      record(
          review()
              .implement(
                  Implementation.in(
                      country -> true, proposal, proposal.dates().announce(), facts)));
    } else if (step.step() == StepName.IMPLEMENT) {
      record(
          new GicsMonth(
                  state,
                  review().market(),
                  facts
                      .classification()
                      .changes(facts.timetable().gicsSchedule().dates(period), step.date()))
              .implement());
    }
  }

  private void record(FamilyStep step) {
    changes.addAll(step.changes());
    warnings.addAll(step.warnings());
    state = step.state(review().market());
    states.add(state);
  }

  private void closeThrough(LocalDate day) {
    while (state.date().isBefore(day)) {
      List<Level> last =
          levels.stream().filter(level -> level.date().equals(state.date())).toList();
      LocalDate through =
          Collections.min(
              List.of(day, DayCalendar.BUSINESS_DAYS.shift(state.date(), longestStretch)));
      Stretch stretch =
          Stretch.close(
              () -> new DailyClose(facts, prices(state.date(), through), state, last, proposals),
              through,
              any -> true);
      levels.addAll(stretch.levels());
      changes.addAll(stretch.changes());
      warnings.addAll(stretch.warnings());
      states.addAll(stretch.states());
      state = states.get(states.size() - 1);
    }
  }
}
