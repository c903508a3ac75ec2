package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.INDEX_OVERLAY;
import static org.indexops.db.jooq.Tables.INDEX_PUBLICATION;
import static org.indexops.db.jooq.Tables.INDEX_SCHEDULE;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.cycle.ScheduleDay;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.IndexDefinitionRecord;
import org.indexops.db.jooq.tables.records.IndexOverlayRecord;
import org.indexops.db.jooq.tables.records.IndexPublicationRecord;
import org.indexops.db.jooq.tables.records.IndexScheduleRecord;
import org.jooq.DSLContext;
import org.jooq.TableRecord;

/** The options that have tables of their own, for the definitions stored up to a batch. */
final class StoredCustomKeys {
  private final DefinitionParts<IndexPublicationRecord> publications;
  private final DefinitionParts<IndexScheduleRecord> schedules;
  private final DefinitionParts<IndexOverlayRecord> overlays;
  private final StoredRulebooks rulebooks;

  StoredCustomKeys(DSLContext sql, long batch) {
    publications = new DefinitionParts<>(sql, INDEX_PUBLICATION, batch);
    schedules = new DefinitionParts<>(sql, INDEX_SCHEDULE, batch);
    overlays = new DefinitionParts<>(sql, INDEX_OVERLAY, batch);
    rulebooks = new StoredRulebooks(sql, batch);
  }

  IndexOptions addTo(IndexOptions options, IndexDefinitionRecord definition) {
    return options
        .withPublication(
            publications
                .one(definition)
                .map(
                    stored ->
                        new PublishedAs(stored.getIsin(), stored.getTicker(), stored.getDecimals()))
                .orElse(PublishedAs.NONE))
        .withSchedule(schedules.one(definition).map(StoredCustomKeys::schedule).orElse(null))
        .withOverlay(overlays.one(definition).map(StoredCustomKeys::overlay).orElse(null))
        .withRulebook(rulebooks.of(definition).orElse(null));
  }

  static List<TableRecord<?>> records(String index, long batch, IndexOptions options) {
    List<TableRecord<?>> records = new ArrayList<>();
    PublishedAs publication = options.publication();
    if (!publication.equals(PublishedAs.NONE)) {
      records.add(
          new IndexPublicationRecord(
              index, batch, publication.isin(), publication.ticker(), publication.decimals()));
    }
    IndexSchedule schedule = options.schedule();
    if (schedule != null) {
      records.add(
          new IndexScheduleRecord(
              index,
              batch,
              schedule.months().stream().map(Month::name).toArray(String[]::new),
              schedule.calendar().stream().map(Country::code).toArray(String[]::new),
              schedule.implement().toString(),
              schedule.cutOff().toString(),
              Nullables.map(schedule.announce(), ScheduleDay::toString),
              schedule.ifClosed().code()));
    }
    Overlay overlay = options.overlay();
    if (overlay != null) {
      records.add(
          new IndexOverlayRecord(
              index,
              batch,
              overlay.variant().code(),
              overlay.formula() instanceof Overlay.Decrement decrement ? decrement.rate() : null,
              overlay.formula() instanceof Overlay.DecrementPoints decrement
                  ? decrement.points()
                  : null,
              overlay.formula() instanceof Overlay.Hedge hedge ? hedge.ratio() : null));
    }
    Rulebook rulebook = options.rulebook();
    if (rulebook != null) {
      records.addAll(StoredRulebooks.records(index, batch, rulebook));
    }
    return records;
  }

  private static IndexSchedule schedule(IndexScheduleRecord stored) {
    return new IndexSchedule(
        Stream.of(stored.getMonths()).map(Month::valueOf).toList(),
        Stream.of(stored.getCalendar()).map(Country::new).toList(),
        ScheduleDay.parse(stored.getImplement()),
        ScheduleDay.parse(stored.getCutOff()),
        Nullables.map(stored.getAnnounce(), ScheduleDay::parse),
        Coded.parse(IfClosed.class, stored.getIfClosed()));
  }

  private static Overlay overlay(IndexOverlayRecord stored) {
    return new Overlay(
        Coded.parse(Overlay.ReturnVariant.class, stored.getVariant()), formula(stored));
  }

  private static Overlay.Formula formula(IndexOverlayRecord stored) {
    Double rate = stored.getDecrement();
    if (rate != null) {
      return new Overlay.Decrement(rate);
    }
    Double points = stored.getDecrementPoints();
    return points != null
        ? new Overlay.DecrementPoints(points)
        : new Overlay.Hedge(requireNonNull(stored.getHedged()));
  }
}
