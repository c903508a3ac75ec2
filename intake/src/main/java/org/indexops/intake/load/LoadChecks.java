package org.indexops.intake.load;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.intake.Published;
import org.indexops.intake.check.AnnouncedReviewCheck;
import org.indexops.intake.check.AttributeCheck;
import org.indexops.intake.check.ConversionCheck;
import org.indexops.intake.check.CurrencyCheck;
import org.indexops.intake.check.DataWarnings;
import org.indexops.intake.check.DividendCheck;
import org.indexops.intake.check.EventIdCheck;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.ForwardCheck;
import org.indexops.intake.check.GicsCheck;
import org.indexops.intake.check.IneffectiveRows;
import org.indexops.intake.check.InputSnapshot;
import org.indexops.intake.check.LateChanges;
import org.indexops.intake.check.MembershipCheck;
import org.indexops.intake.check.OverrideCheck;
import org.indexops.intake.check.ParallelCheck;
import org.indexops.intake.check.Plausibility;
import org.indexops.intake.check.PolicyCheck;
import org.indexops.intake.check.ScheduleCheck;
import org.indexops.intake.check.ScreenValueCheck;
import org.indexops.intake.check.WeightsCheck;
import org.indexops.intake.yaml.DefinitionLines;

/** Every check across tables, in order, for a load into a store or into memory. */
record LoadChecks(
    PriceStore prices,
    TradingCalendars calendars,
    Map<IndexId, Published.Progress> progressByFamily,
    boolean live,
    LocalDate today) {
  void run(PendingBatch pending, InputSnapshot after, Findings findings, Runnable privateChecks) {
    InputSnapshot before = pending.before();
    Inputs changes = pending.changes();

    new EventIdCheck(before, progressByFamily.values(), findings).run(pending.newEvents());
    new ConversionCheck(prices, after, findings).run();
    // The other checks read prices, which cannot be converted without their rates.
    findings.faults().throwIfAny();

    privateChecks.run();
    DataWarnings dataWarnings = new DataWarnings(after, findings);
    dataWarnings.aboutRowsLeftOut(
        pending.contents().rows(),
        pending.contents().files().all().stream().map(BatchFile::name).collect(Collectors.toSet()));
    new PolicyCheck(before, after, progressByFamily, findings).run(changes);
    DefinitionLines lines = pending.contents().lines();
    new ScheduleCheck(calendars, lines, findings.faults()).run(Sourced.rows(changes.indexes()));
    new AttributeCheck(after, lines, findings).run(changes);
    new ScreenValueCheck(after, lines, findings).run();
    new GicsCheck(after, lines, findings).run();
    new ForwardCheck(after, lines, findings).run();
    new ParallelCheck(after, findings).run(changes);
    crossCheck(after, findings);
    new LateChanges(before, after, progressByFamily, calendars, findings).run(changes, live);
    findings.faults().throwIfAny();

    new AnnouncedReviewCheck(before, after, progressByFamily, calendars, findings)
        .run(changes.securities());
    LocalDate passed =
        Stream.concat(
                progressByFamily.values().stream().map(Published.Progress::lastClose),
                live ? Stream.empty() : prices.lastDay(after.batch()).stream())
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    new IneffectiveRows(after, findings).run(changes, passed);
    new Plausibility(prices, before, after, findings).run(changes, calendars, today);
    dataWarnings.run(pending.contents().firstPrices());
  }

  void crossCheck(InputSnapshot store, Findings findings) {
    new CurrencyCheck(store, findings).run();

    new MembershipCheck(store, prices, findings).run();
    new WeightsCheck(store, prices, findings).run();
    new DividendCheck(store, prices, findings).run();
    new OverrideCheck(store.families(), calendars, findings)
        .sound(store.rows().rows(StoredTables.REVIEW_DATES), progressByFamily);
    findings.faults().throwIfAny();
  }
}
