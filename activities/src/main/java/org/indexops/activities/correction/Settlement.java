package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.review.ReviewCycleType;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.calculation.correction.Adjustment;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.correction.Effect;
import org.indexops.calculation.correction.WayForward;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.Measurement;
import org.indexops.templates.CorrectionNotice;
import org.jspecify.annotations.Nullable;

/** Carries out what was decided, for the days that were measured and those closed since. */
record Settlement(FamilyContext context, CorrectionRecord file, Announcer announcer) {
  private static final int EFFECTS_IN_A_NOTICE = 50;

  private record Ended(
      Correction.Outcome outcome,
      LocalDate lastDay,
      @Nullable String levelsSha256,
      @Nullable ChangeCounts changes,
      @Nullable Record notice) {}

  StepResult carryOut() {
    if (file.isOvertaken()) {
      return overtaken();
    }
    Measurement measured = file.measured().orElseThrow();
    TrialRecalculation trial =
        TrialRecalculation.of(context, measured.startDay(), context.lastClosed());
    Optional<Choice> choice = file.decided().map(Correction.Decided::choice);
    if (!isAsMeasured(trial, measured, choice)) {
      CorrectionRecord.open(
          context, file.correction().batch(), file.correction().firstDay(), List.of());
      return overtaken();
    }
    StepResult result =
        choice.equals(Optional.of(Choice.RESTATE))
            ? restate(trial, measured.startDay())
            : letStand(trial, measured.startDay(), choice.isPresent());
    // A review that is not yet announced may have selected from holdings that are now replaced.
    new ReviewCycleType().afterLoad(context);
    return result;
  }

  /** A decision to leave a small error does not cover one that has since grown large. */
  private static boolean isAsMeasured(
      TrialRecalculation trial, Measurement measured, Optional<Choice> choice) {
    boolean grown =
        choice.equals(Optional.of(Choice.DO_NOT_RESTATE))
            && measured.proposal() == Choice.DO_NOT_RESTATE
            && trial.advice().filter(now -> now.choice() == Choice.RESTATE).isPresent();
    return !grown && trial.digest(measured.lastDay()).equals(measured.levelsSha256());
  }

  private StepResult restate(TrialRecalculation trial, LocalDate startDay) {
    LocalDate last = context.lastClosed();
    List<Adjustment> holdings = WayForward.differences(context.state(), trial.end());
    context.warn(trial.warnings());
    List<Change> changes = Restating.write(context, file.correction().number(), startDay, last);
    return end(
        new Ended(
            Correction.Outcome.RESTATED,
            last,
            trial.digest(last),
            ChangeCounts.of(changes),
            announce(true, trial.impact().effects(), holdings, new TreeMap<>())));
  }

  private StepResult letStand(TrialRecalculation trial, LocalDate startDay, boolean decided) {
    FamilyState published = context.state();
    LocalDate last = published.date();
    Prices prices = context.prices(last, last);
    Valuation market = trial.end().valuation(context.facts(), prices);
    WayForward way = WayForward.of(published, trial.end(), market);
    FamilyState next = new DividendArrears(context).settle(way.state(), market, startDay);
    SortedMap<SecurityId, Quote> arrears = new TreeMap<>(next.marks().quotes());
    arrears
        .entrySet()
        .removeIf(
            mark ->
                mark.getValue()
                    .arrears()
                    .equals(
                        Optional.ofNullable(published.marks().quotes().get(mark.getKey()))
                            .map(Quote::arrears)
                            .orElse(Entitlement.NONE)));
    if (way.adjustments().isEmpty() && arrears.isEmpty()) {
      return end(
          new Ended(
              decided ? Correction.Outcome.NOT_RESTATED : Correction.Outcome.NO_EFFECT,
              last,
              null,
              null,
              null));
    }
    List<Change> changes =
        way.adjustments().stream()
            .flatMap(one -> one.changes(last, file.correction().number()).stream())
            .toList();
    context.stores().snapshots().add(next, market, context.batch());
    context.stores().changes().add(changes);
    return end(
        new Ended(
            decided ? Correction.Outcome.NOT_RESTATED : Correction.Outcome.HOLDINGS_ADJUSTED,
            last,
            null,
            ChangeCounts.of(changes),
            announce(false, List.of(), way.adjustments(), arrears)));
  }

  private StepResult overtaken() {
    return end(new Ended(Correction.Outcome.OVERTAKEN, context.lastClosed(), null, null, null));
  }

  private StepResult end(Ended ended) {
    int number = file.correction().number();
    file.store().settle(number, new Correction.Settled(ended.outcome(), ended.lastDay()));
    return new StepResult(
        "correction %s: %s".formatted(number, ended.outcome().code().replace('_', ' ')), ended);
  }

  private @Nullable Record announce(
      boolean restated,
      List<Effect> effects,
      List<Adjustment> holdings,
      SortedMap<SecurityId, Quote> arrears) {
    int number = file.correction().number();
    Labels labels = new Labels(context.facts(), context.lastClosed());
    CorrectionNotice notice =
        new CorrectionNotice(
            labels.family(),
            number,
            context.today(),
            restated,
            context.lastClosed(),
            effects.size(),
            effects.stream().limit(EFFECTS_IN_A_NOTICE).map(this::moved).toList(),
            holdings.stream()
                .map(
                    one ->
                        new CorrectionNotice.Held(
                            one.index().value(),
                            labels.of(one.security()),
                            indexShares(one.was()),
                            indexShares(one.now())))
                .toList(),
            arrears.entrySet().stream()
                .map(
                    mark ->
                        new CorrectionNotice.Dividend(
                            labels.of(mark.getKey()),
                            mark.getValue().arrears().dividends()
                                + mark.getValue().arrears().capital(),
                            mark.getValue().currency().code()))
                .toList(),
            new CorrectedForClients(file).lines());
    return announcer.issue(context, "correction-" + number, context.today(), notice).detail();
  }

  private static double indexShares(@Nullable Holding holding) {
    return holding == null ? 0 : holding.indexShares();
  }

  private CorrectionNotice.Moved moved(Effect effect) {
    PublishedAs quoted = PublishedAs.in(context.facts().family()).apply(effect.index());
    return new CorrectionNotice.Moved(
        effect.index().value(),
        effect.firstDay(),
        effect.date(),
        effect.currency() + " " + effect.variant().code(),
        quoted.published(effect.published()),
        quoted.published(effect.corrected()),
        effect.basisPoints(),
        quoted.decimals());
  }
}
