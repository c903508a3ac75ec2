package org.indexops.reports.preview;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.load.PublishedDates;
import org.indexops.activities.review.NearThreshold;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.preview.DataChecklist;
import org.indexops.calculation.preview.DecisionChange;
import org.indexops.calculation.preview.NearMiss;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.Database;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.PriceSpans;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.TradingStore;
import org.indexops.intake.load.TrialLoad;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Preview}. It only reads, and takes no lock, so no close ever waits for it. */
public final class Previewer {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  /** Every schedule has a review within so many months, so the next can always be previewed. */
  private static final int MONTHS_AHEAD = 13;

  private final Preview.Request request;
  private final DSLContext reader;
  private final FamilyContext stored;
  private final @Nullable TrialLoad files;
  private final FamilyContext context;
  private final ReviewRecord review;
  private final ReviewDates dates;
  private final List<String> notes = new ArrayList<>();

  private Previewer(Database database, DSLContext sql, Families families, Preview.Request request) {
    this.request = request;
    reader = database.reader();
    stored =
        families.open(
            sql,
            families
                .rootOf(sql, request.index())
                .orElseThrow(
                    () -> new Refusal("There is no index %s.".formatted(request.index()))));
    Path folder = request.with();
    files =
        folder == null
            ? null
            : TrialLoad.of(
                sql,
                folder,
                families.calendars(),
                new PublishedDates(),
                LocalDate.ofInstant(stored.horizon().now(), ZoneOffset.UTC));
    context = files == null ? stored : overlaid(stored, files);
    review = ReviewRecord.named(context, new IndexId(request.index()), request.period());
    dates = review.dates();
  }

  /**
   * Throws {@link Refusal} if the rules cannot be run, and {@code BadInputException} for faults in
   * the extra files.
   */
  public static Preview of(Database database, Families families, Preview.Request request) {
    Refusal.unless(
        request.nearest() > 0,
        "Expected at least one name from each side of a threshold, not %s.",
        request.nearest());
    return database.readConsistently(
        sql -> {
          try {
            return new Previewer(database, sql, families, request).preview();
          } catch (BadDataException e) {
            throw new Refusal("The review would stop at its cut-off: " + e.getMessage());
          }
        });
  }

  /** Every decision that a preview on the store's data up to a day would rest on. */
  public static Proposal proposal(ReviewRecord review, LocalDate asOf) {
    return TrialSelection.of(
            new TrialSelection.Basis(
                review.context(),
                dayOf(review, asOf),
                knownOn(review.dates(), asOf),
                marks -> marks),
            review.id())
        .proposal();
  }

  private Preview preview() {
    LocalDate asked = request.asOf();
    LocalDate asOf = dayOf(review, asked == null ? lastGiven() : asked);
    Refusal.unless(
        !asOf.plusMonths(MONTHS_AHEAD).isBefore(dates.cutOff()),
        "The cut-off of %s, %s, is over %s months after %s. Preview an earlier review.",
        review.label(),
        dates.cutOff(),
        MONTHS_AHEAD,
        asOf);
    Refusal.unless(
        request.since() == null || !request.since().isAfter(asOf),
        "The day to compare with, %s, is after the preview's own, %s.",
        String.valueOf(request.since()),
        asOf);
    LocalDate since = since(asOf);
    TradingStore volumes = new SharedTrading(reader, asOf);
    // A preview is never stored, so the earlier one is worked out again, beside this one.
    CompletableFuture<Proposal> earlier =
        CompletableFuture.supplyAsync(
            () -> earlier(since, volumes), work -> new Thread(work, "earlier-preview").start());
    try {
      return preview(
          files == null ? with(stored, stored.sql(), stored.stores().prices(), volumes) : context,
          asOf,
          since,
          earlier);
    } finally {
      // Also after a failure, so that no work outlasts the request and its limit.
      earlier.exceptionally(failure -> null).join();
    }
  }

  private Preview preview(
      FamilyView inputs, LocalDate asOf, LocalDate since, CompletableFuture<Proposal> earlier) {
    TrialSelection trial =
        TrialSelection.of(
            new TrialSelection.Basis(inputs, asOf, knownOn(dates, request.asOf()), this::repriced),
            review.id());
    ProjectedReview projected = trial.projected();
    List<ProForma> indexes = projected.indexes();
    Facts facts = trial.cutOff().market().facts();
    note(trial, projected, asOf);
    Optional<List<DecisionChange>> differences = differences(trial.proposal(), earlier, since);
    return new Preview(
        review.label(),
        context.leadOf(review.id()).name(),
        asOf,
        dates.cutOff(),
        dates.announce(),
        dates.implement(),
        stored.batch(),
        files == null ? List.of() : files.files(),
        notes,
        indexes.stream()
            .map(
                index ->
                    new Preview.Totals(
                        index.index().id().value(),
                        index.before().size(),
                        index.additions().size(),
                        index.deletions().size(),
                        index.revisions().size(),
                        index.after().size(),
                        index.oneWayTurnover()))
            .toList(),
        new ReviewChanges(
                facts,
                trial.proposal(),
                context.stores().amendments().of(context.id(), review.id()))
            .lines(indexes),
        NearThreshold.of(
            NearMiss.of(
                trial.proposal(),
                facts.family().indexes(),
                trial.shared()::measures,
                request.nearest()),
            facts,
            dates.cutOff()),
        differences.isPresent() ? since : null,
        differences.orElse(List.of()).stream()
            .map(change -> ReviewHistory.Difference.of(change, facts, dates.cutOff()))
            .toList(),
        checklist(trial, asOf));
  }

  /**
   * The last business day with prices, up to a day and to the cut-off.
   *
   * @param upTo null for the latest. Live, that is today, since a rehearsal's store has prices that
   *     are still to come
   */
  public static LocalDate dayOf(ReviewRecord review, @Nullable LocalDate upTo) {
    FamilyView context = review.context();
    LocalDate cutOff = review.dates().cutOff();
    LocalDate latest =
        upTo != null
            ? upTo
            : context.horizon().liveFrom().isPresent()
                ? context.times().close().dayAt(context.horizon().now())
                : cutOff;
    LocalDate loaded = context.stores().prices().lastDay(context.batch()).orElse(latest);
    return DAYS.previous(Collections.min(List.of(latest, loaded, cutOff)).plusDays(1));
  }

  /** Extra files may go beyond today. */
  private @Nullable LocalDate lastGiven() {
    return files == null
        ? null
        : files.prices().given().values().stream()
            .map(PriceSpans.Span::to)
            .max(Comparator.naturalOrder())
            .filter(dayOf(review, null)::isBefore)
            .orElse(null);
  }

  /** From the cut-off on, it looks as far as the review's notice will. */
  private static LocalDate knownOn(ReviewDates dates, @Nullable LocalDate asked) {
    return asked != null && asked.isBefore(dates.cutOff()) ? asked : dates.announce();
  }

  /** With extra files it is the same day without them, which shows what they change. */
  private LocalDate since(LocalDate asOf) {
    return dayOf(
        new ReviewRecord(stored, review.id()),
        request.since() != null ? request.since() : files == null ? DAYS.previous(asOf) : asOf);
  }

  /** On the store alone, through connections of its own. */
  private Proposal earlier(LocalDate since, TradingStore volumes) {
    LocalDate asked = files != null && request.since() == null ? request.asOf() : since;
    return TrialSelection.of(
            new TrialSelection.Basis(
                with(stored, reader, new PriceStore(reader), volumes),
                since,
                knownOn(dates, asked),
                marks -> marks),
            review.id())
        .proposal();
  }

  private Optional<List<DecisionChange>> differences(
      Proposal now, CompletableFuture<Proposal> earlier, LocalDate since) {
    try {
      Proposal then = earlier.join();
      return Optional.of(
          DecisionChange.between(then.decisions(), now.decisions()).stream()
              // Reasons quote prices and weights follow them, so both move every day.
              .filter(
                  change ->
                      change.aspect() != DecisionChange.Aspect.REASON
                          && change.aspect() != DecisionChange.Aspect.WEIGHT)
              .toList());
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof Refusal || e.getCause() instanceof BadDataException)) {
        throw e;
      }
      notes.add(
          "There is no preview of %s to compare with. %s"
              .formatted(since, e.getCause().getMessage()));
      return Optional.empty();
    }
  }

  private void note(TrialSelection trial, ProjectedReview projected, LocalDate asOf) {
    if (asOf.isBefore(dates.cutOff())) {
      notes.add(
          "From %s to the cut-off, prices and rates are taken to stand still, and trading to go on as in the last four weeks."
              .formatted(asOf));
    }
    trial
        .assumed()
        .forEach(
            earlier ->
                notes.add(
                    "%s comes first, and is taken to go as its own preview says."
                        .formatted(context.label(earlier.id()))));
    if (review.version() > 0) {
      notes.add(
          "The cut-off has passed. What counts is the proposal, which is at version %s."
              .formatted(review.version()));
    }
    projected.obstacle().ifPresent(notes::add);
    if (files != null) {
      notes.addAll(files.warnings());
    }
  }

  private List<Preview.Check> checklist(TrialSelection trial, LocalDate asOf) {
    LocalDate lastCutOff =
        context.stores().proposals().reviews(context.id()).stream()
            .filter(
                earlier ->
                    Objects.equals(earlier.index(), review.id().index())
                        && earlier.dates().cutOff().isBefore(asOf))
            .map(earlier -> earlier.dates().cutOff())
            .max(Comparator.naturalOrder())
            .orElse(null);
    DataChecklist checklist =
        new DataChecklist(trial.cutOff(), trial.proposal(), asOf, lastCutOff, context.closures());
    Map<DataChecklist.Check, List<Preview.Finding>> found =
        checklist
            .findings(
                unconfirmed(
                    Objects.requireNonNullElse(
                        lastCutOff, context.facts().family().root().baseDate())))
            .stream()
            .collect(
                Collectors.groupingBy(
                    DataChecklist.Finding::check,
                    Collectors.mapping(
                        one -> new Preview.Finding(one.subject(), one.text()),
                        Collectors.toList())));
    return Stream.of(DataChecklist.Check.values())
        .map(
            check ->
                new Preview.Check(
                    check.code(),
                    check.title(),
                    check != DataChecklist.Check.VOLUMES || checklist.volumesRead().isPresent(),
                    found.getOrDefault(check, List.of())))
        .toList();
  }

  private List<DataChecklist.Unconfirmed> unconfirmed(LocalDate after) {
    List<EventRow> events =
        files == null
            ? stored.events().after(after, EnumSet.allOf(EventType.class))
            : Sourced.rows(files.inputs().rows().events());
    return events.stream()
        .filter(
            event ->
                (event.status() == EventStatus.EXPECTED
                        || event.status() == EventStatus.UNDETERMINED)
                    && (event.date() == null || event.date().isAfter(after)))
        .map(
            event ->
                new DataChecklist.Unconfirmed(
                    event.id(), event.security(), event.type(), event.status(), event.date()))
        .toList();
  }

  private Marks repriced(Marks marks) {
    if (files == null) {
      return marks;
    }
    Map<SecurityId, PriceSpans.Span> given = files.prices().given();
    Map<SecurityId, Quote> quotes = new HashMap<>(marks.quotes());
    quotes
        .entrySet()
        .removeIf(
            mark ->
                given.containsKey(mark.getKey())
                    && !given.get(mark.getKey()).from().isAfter(stored.lastClosed()));
    return new Marks(quotes, files.setsRates() ? Map.of() : marks.perUsd());
  }

  private static FamilyContext overlaid(FamilyContext stored, TrialLoad files) {
    FamilyContext loaded =
        new FamilyContext(
            stored.stores(),
            files.inputs().batch(),
            stored.facts(),
            stored.horizon(),
            stored.times(),
            stored.inputs().with(files.inputs().data()));
    return with(
        loaded.on(stored.lastClosed()), stored.sql(), files.prices(), files.prices().trading());
  }

  private static FamilyContext with(
      FamilyContext family, DSLContext sql, PriceStore prices, TradingStore trading) {
    FamilyStores stores =
        new FamilyStores(sql, family.id()) {
          @Override
          public PriceStore prices() {
            return prices;
          }

          @Override
          public TradingStore trading() {
            return trading;
          }
        };
    return new FamilyContext(
        stores, family.batch(), family.facts(), family.horizon(), family.times(), family.inputs());
  }
}
