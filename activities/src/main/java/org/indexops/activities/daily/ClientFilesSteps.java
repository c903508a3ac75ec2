package org.indexops.activities.daily;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.LevelRows;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.parallel.ParallelRun;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.TargetWeighting;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.daily.ClientFilesActivities;

/** Stores a day's levels, and its closing, next-day and pro-forma constituents. */
public record ClientFilesSteps(StepRunner runner) implements ClientFilesActivities {
  private static final List<String> CONSTITUENTS =
      List.of(
          "date",
          "index_id",
          "security_id",
          "name",
          "country",
          "currency",
          "price",
          "per_usd",
          "shares",
          "fif",
          "capping_factor",
          "weight",
          "note",
          "price_carried_from",
          "rate_carried_from",
          "index_isin",
          "index_ticker");

  private static final List<String> PRO_FORMA =
      Stream.concat(CONSTITUENTS.stream(), Stream.of("weight_status", "target_weight")).toList();

  @Override
  public StepOutcome publish(CycleRef day) {
    return runner.take(
        day,
        StepName.PUBLISH,
        (context, step) -> {
          new ParallelRun(context).afterDay(step.date());
          return publish(context, step.date());
        });
  }

  private static StepResult publish(FamilyView context, LocalDate day) {
    DailyFiles files = new DailyFiles(context.stores(), day);
    if (context.stores().releases().isWithheld(context.id(), day)) {
      return files.result();
    }
    CarriedDates carried = new CarriedDates(context, day);
    files.add("levels.csv", LevelRows.CLIENT_HEADER, csv -> levels(context, day, carried, csv));

    FamilyState state = context.state();
    FamilyState previous =
        context
            .stores()
            .snapshots()
            .after(context.facts().family(), DayCalendar.BUSINESS_DAYS.previous(day));
    AroundClose close =
        new AroundClose(state, context.facts(), context.prices(previous.date(), day));
    files.add(
        "constituents_close.csv",
        CONSTITUENTS,
        csv -> constituents(context.facts(), carried, day, close.closing(previous), csv));
    files.add(
        "constituents_next_day.csv",
        CONSTITUENTS,
        csv ->
            constituents(
                context.facts(),
                carried,
                DayCalendar.BUSINESS_DAYS.next(day),
                close.nextDay(),
                csv));
    FamilyProjection.announcedReviews(context, day)
        .forEach(
            (review, projected) ->
                files.add(
                    "constituents_pro_forma_%s.csv".formatted(Labels.inName(review)),
                    PRO_FORMA,
                    csv -> proForma(context.facts(), carried, day, projected, csv)));
    return files.result();
  }

  private static void levels(FamilyView context, LocalDate day, CarriedDates carried, CsvOut csv) {
    Function<IndexId, PublishedAs> quoted = PublishedAs.in(context.facts().family());
    context.stores().levels().on(context.id(), day).stream()
        .sorted(
            Comparator.comparing(Level::index).thenComparing(level -> level.currency().toString()))
        .forEach(
            level ->
                LevelRows.publish(csv, level, quoted.apply(level.index()), carried.ofLevel(level)));
  }

  private static void proForma(
      Facts facts, CarriedDates carried, LocalDate day, ProjectedReview projected, CsvOut csv) {
    Map<IndexId, TargetWeighting> targets = new HashMap<>();
    projected
        .indexes()
        .forEach(index -> targets.put(index.index().id(), TargetWeighting.of(projected, index)));
    constituents(
        facts,
        carried,
        day,
        projected.positions(),
        csv,
        (index, security) -> {
          TargetWeighting weighting = targets.getOrDefault(index, TargetWeighting.INDICATIVE);
          return Arrays.asList(weighting.status(), weighting.targets().get(security));
        });
  }

  private static void constituents(
      Facts facts,
      CarriedDates carried,
      LocalDate day,
      Map<IndexId, List<AroundClose.Position>> family,
      CsvOut csv) {
    constituents(facts, carried, day, family, csv, (index, security) -> List.of());
  }

  private static void constituents(
      Facts facts,
      CarriedDates carried,
      LocalDate day,
      Map<IndexId, List<AroundClose.Position>> family,
      CsvOut csv,
      BiFunction<IndexId, SecurityId, List<?>> lastCells) {
    Function<IndexId, PublishedAs> quoted = PublishedAs.in(facts.family());
    family.forEach(
        (index, positions) -> {
          PublishedAs names = quoted.apply(index);
          double total = positions.stream().mapToDouble(AroundClose.Position::usd).sum();
          for (AroundClose.Position position : positions) {
            Holding holding = position.holding();
            SecurityRow row = facts.describe(holding.security(), day);
            String note =
                position.events().stream()
                        .map(CorporateEvent::label)
                        .collect(Collectors.joining("; "))
                    + (position.unvalued()
                        ? "; the price still includes the company spun off"
                        : "");
            Stream<?> cells =
                Stream.of(
                    day,
                    index,
                    holding.security(),
                    row.name(),
                    row.country(),
                    position.currency(),
                    position.price(),
                    position.perUsd(),
                    holding.terms().shares(),
                    holding.terms().fif().value(),
                    holding.cappingFactor(),
                    total == 0 ? 0 : position.usd() / total,
                    note,
                    carried.ofPrice(position.priceDate()),
                    carried.ofRate(position.currency()),
                    names.isin(),
                    names.ticker());
            csv.row(
                Stream.concat(cells, lastCells.apply(index, holding.security()).stream())
                    .toArray());
          }
        });
  }
}
