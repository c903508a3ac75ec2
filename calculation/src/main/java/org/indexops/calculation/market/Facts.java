package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.gics.Classification;
import org.indexops.calculation.index.EditionChange;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.TradingCalendars;

/** One family's reference data, arranged for look-up. Build it once for each load batch. */
public record Facts(
    Timetable timetable,
    ReferenceData data,
    Events events,
    Classification classification,
    Memberships memberships,
    Postponements postponements) {

  /** With no review postponed. */
  public Facts(
      Timetable timetable,
      ReferenceData data,
      Events events,
      Classification classification,
      Memberships memberships) {
    this(timetable, data, events, classification, memberships, Postponements.NONE);
  }

  public static Facts of(Family family, ReferenceData data, TradingCalendars calendars) {
    Timetable timetable = Timetable.of(family, data.overrides(), calendars);
    Events events = new Events(data.events());
    return new Facts(
        timetable,
        data,
        events,
        new Classification(data.securities(), events, timetable.gicsSchedule()),
        new Memberships(data.memberships()));
  }

  public Facts with(Postponements known) {
    return known.equals(postponements)
        ? this
        : new Facts(timetable, data, events, classification, memberships, known);
  }

  /** For a family that moves from one edition to another. */
  public Facts with(EditionChange change) {
    return new Facts(
        timetable.with(change), data, events, classification, memberships, postponements);
  }

  /** For the part of the family that a review reads or changes. */
  public Facts around(ReviewId review) {
    return review.isFamilyWide()
        ? this
        : new Facts(
            timetable.around(review), data, events, classification, memberships, postponements);
  }

  public Family family() {
    return timetable.family();
  }

  public SecurityMaster securities() {
    return data.securities();
  }

  public BigDecimal threshold(Parameter parameter) {
    return family().thresholds().value(parameter);
  }

  /**
   * Whether an index keeps its members' weights through a rights issue by their capping factors, as
   * one that is not weighted by a capitalisation does, and any subset of it.
   */
  public boolean keepsWeights(IndexId id) {
    IndexDefinition index =
        family().indexes().stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
    IndexId parent = index.parent();
    if (parent != null && index.methodology().has(MethodologyId.Trait.SELECTS_BY_SCOPE_ALONE)) {
      return keepsWeights(parent);
    }
    Rulebook rules = index.options().rulebook();
    boolean byCap =
        rules == null
            ? !data.weights().has(id)
            : rules.weight().by() instanceof Weighting.ByField by
                && (by.field() == StandardField.FLOAT_CAP || by.field() == StandardField.FULL_CAP);
    return !byCap && EventTable.of(family(), id) == EventTable.MSCI;
  }

  /** The thresholds of selection, which may change with the date. */
  public Limits limits(LocalDate day) {
    return data.policy().limits(family(), day);
  }

  /** The row that names and places a security on a day: see {@link SecurityMaster#nearest}. */
  public SecurityRow describe(SecurityId security, LocalDate day) {
    return securities()
        .nearest(security, day)
        .orElseThrow(
            () -> new BadDataException("%s has no row in securities.".formatted(security)));
  }

  /**
   * The implementation days of the reviews that still wait for a security, or its market, after a
   * close.
   */
  public List<LocalDate> reviewsWaitingFor(SecurityId security, LocalDate close) {
    Stream<LocalDate> byMarket =
        postponements
            .waitingAfter(close)
            .filter(part -> describe(security, part.planned()).market().equals(part.market()))
            .map(Postponements.Part::planned)
            .filter(planned -> postponements.ownDate(security, planned).isEmpty());
    Stream<LocalDate> bySuspension =
        postponements.ownDates().stream()
            .filter(own -> own.security().equals(security) && own.waitsAfter(close))
            .map(OwnDate::planned);
    return Stream.concat(byMarket, bySuspension).sorted().toList();
  }
}
