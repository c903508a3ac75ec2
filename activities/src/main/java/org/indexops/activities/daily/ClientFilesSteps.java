package org.indexops.activities.daily;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.export.CsvOut;
import org.indexops.activities.export.ResultFiles;
import org.indexops.activities.review.Outlook;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.levels.ReleaseStore;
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
          "rate_carried_from");

  private static final List<String> LEVELS =
      Stream.concat(ResultFiles.LEVELS.stream(), Stream.of("rate_carried_from")).toList();

  @Override
  public StepOutcome publish(CycleRef day) {
    return runner.take(day, StepName.PUBLISH, (books, step) -> publish(books, step.date()));
  }

  private static StepResult publish(FamilyBooks books, LocalDate day) {
    DailyFiles files = new DailyFiles(books, day);
    if (new ReleaseStore(books.sql()).isWithheld(books.id(), day)) {
      return files.result();
    }
    CarriedDates carried = new CarriedDates(books, day);
    files.add("levels.csv", LEVELS, csv -> levels(books, day, carried, csv));

    FamilyState state = books.state();
    FamilyState previous =
        new SnapshotStore(books.sql())
            .after(books.facts().family(), DayCalendar.BUSINESS_DAYS.previous(day));
    AroundClose close = new AroundClose(state, books.facts(), books.prices(previous.date(), day));
    files.add(
        "constituents_close.csv",
        CONSTITUENTS,
        csv -> constituents(books, carried, day, close.closing(previous), csv));
    files.add(
        "constituents_next_day.csv",
        CONSTITUENTS,
        csv ->
            constituents(
                books, carried, DayCalendar.BUSINESS_DAYS.next(day), close.nextDay(), csv));
    Outlook.announcedReviews(books, day)
        .forEach(
            (period, projected) ->
                files.add(
                    "constituents_pro_forma_%s.csv".formatted(period),
                    CONSTITUENTS,
                    csv -> constituents(books, carried, day, projected.positions(), csv)));
    return files.result();
  }

  private static void levels(FamilyBooks books, LocalDate day, CarriedDates carried, CsvOut csv) {
    new LevelStore(books.sql())
        .on(books.id(), day).stream()
            .sorted(
                Comparator.comparing(Level::index)
                    .thenComparing(level -> level.currency().toString()))
            .forEach(
                level ->
                    ResultFiles.level(csv, level, carried.ofRate(level.currency().currency())));
  }

  private static void constituents(
      FamilyBooks books,
      CarriedDates carried,
      LocalDate day,
      Map<IndexId, List<AroundClose.Position>> family,
      CsvOut csv) {
    family.forEach(
        (index, positions) -> {
          double total = positions.stream().mapToDouble(AroundClose.Position::usd).sum();
          for (AroundClose.Position position : positions) {
            Holding holding = position.holding();
            SecurityRow row = books.facts().describe(holding.security(), day);
            String note =
                position.events().stream()
                        .map(CorporateEvent::label)
                        .collect(Collectors.joining("; "))
                    + (position.unvalued()
                        ? "; the price still includes the company spun off"
                        : "");
            csv.row(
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
                carried.ofRate(position.currency()));
          }
        });
  }
}
