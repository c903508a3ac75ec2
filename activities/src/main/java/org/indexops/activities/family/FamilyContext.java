package org.indexops.activities.family;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.indexops.activities.alert.Alerts;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.db.alert.Alert;
import org.jooq.DSLContext;

/** One family in the transaction of a step, a decision or a load, which may change it. */
public record FamilyContext(
    FamilyStores stores,
    long batch,
    Facts facts,
    Horizon horizon,
    StepTimes times,
    FamilyInputs inputs)
    implements FamilyView {

  @Override
  public DSLContext sql() {
    return stores.sql();
  }

  @Override
  public FamilyContext on(LocalDate day) {
    return new FamilyContext(
        stores, batch, inputs.on(day).with(facts.postponements()), horizon, times, inputs);
  }

  @Override
  public FamilyContext with(Postponements known) {
    return new FamilyContext(stores, batch, facts.with(known), horizon, times, inputs);
  }

  @Override
  public FamilyContext asOf(long earlier) {
    if (earlier == batch) {
      return this;
    }
    FamilyInputs then =
        requireNonNull(FamilyInputs.read(sql(), earlier, facts.timetable().calendars()).get(id()));
    return new FamilyContext(
            stores, earlier, then.current(sql(), horizon.now()), horizon, times, then)
        .with(facts.postponements());
  }

  @Override
  public Map<Step.Key, Step> done() {
    return stores().done();
  }

  @Override
  public List<Step> scheduled(CycleKind kind) {
    return inputs.steps(facts.timetable(), horizon.until(), kind);
  }

  @Override
  public ReviewCalendar reviews() {
    return inputs.reviews();
  }

  @Override
  public LocalDate lastClosed() {
    return stores()
        .snapshots()
        .lastDay(id())
        .orElseGet(() -> FamilyState.beforeLaunch(facts.family()).date());
  }

  /** Stores a proposal. Returns its new version, which nobody has approved. */
  public int addVersion(Proposal proposal) {
    return stores().proposals().add(id(), proposal, batch);
  }

  public void warn(List<Warning> warnings) {
    stores().warnings().add(id(), warnings);
  }

  /** Tells the operations team, once for each kind and subject. */
  public void alert(Alert.Kind kind, String subject, String message) {
    Alerts.raise(sql(), new Alert(id(), kind, subject, message, horizon.now()));
  }
}
