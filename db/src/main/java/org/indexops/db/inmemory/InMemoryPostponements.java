package org.indexops.db.inmemory;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.NoDatabase;
import org.indexops.db.review.PostponementStore;
import org.indexops.db.schedule.StepStore;
import org.jspecify.annotations.Nullable;

/** The markets that waited. No operator chooses otherwise. */
public final class InMemoryPostponements extends PostponementStore {
  private final List<Postponed> parts;
  private final List<OwnDate> ownDates;
  private final StepStore steps;

  public InMemoryPostponements(InMemoryTables tables, StepStore steps) {
    super(NoDatabase.SQL);
    parts = tables.create();
    ownDates = tables.create();
    this.steps = steps;
  }

  @Override
  public void add(IndexId family, Postponed postponed) {
    parts.add(postponed);
  }

  @Override
  public void add(IndexId family, OwnDate own) {
    ownDates.add(own);
  }

  @Override
  public List<Postponed> of(IndexId family) {
    return parts.stream()
        .sorted(Comparator.comparing(Postponed::review).thenComparing(Postponed::country))
        .toList();
  }

  @Override
  public Postponements parts(IndexId family) {
    return new Postponements(
        of(family).stream()
            .filter(part -> part.review().isFamilyWide())
            .map(
                part ->
                    new Postponements.Part(
                        part.country(), part.closedOn(), implemented(family, part)))
            .toList(),
        settled(ownDates, () -> steps.done(family)));
  }

  @Override
  public Optional<Chosen> chosen(IndexId family, ReviewId review, Country country) {
    return Optional.empty();
  }

  private @Nullable LocalDate implemented(IndexId family, Postponed part) {
    Step step = steps.done(family).get(part.step(StepName.IMPLEMENT));
    return step == null ? null : step.date();
  }
}
