package org.indexops.db.correction;

import static org.indexops.db.jooq.Tables.CORRECTION_EFFECT;
import static org.indexops.db.jooq.Tables.CORRECTION_MEASURE;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.correction.Effect;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.jooq.tables.records.CorrectionMeasureRecord;
import org.jooq.DSLContext;

/** What was measured for each of a family's corrections. */
public record MeasurementStore(DSLContext sql, IndexId family) {
  public void add(int number, Measurement measured, List<Effect> effects) {
    sql.executeInsert(
        new CorrectionMeasureRecord(
            family.value(),
            number,
            measured.startDay(),
            measured.lastDay(),
            measured.levelsSha256(),
            measured.proposal() == null ? null : measured.proposal().code(),
            measured.grounds(),
            measured.wildMoves().toArray(String[]::new)));
    Copy.<Effect>into(CORRECTION_EFFECT)
        .column(CORRECTION_EFFECT.FAMILY_ID, effect -> family.value())
        .column(CORRECTION_EFFECT.NUMBER, effect -> number)
        .column(CORRECTION_EFFECT.INDEX_ID, effect -> effect.index().value())
        .column(CORRECTION_EFFECT.FIRST_DAY, Effect::firstDay)
        .column(CORRECTION_EFFECT.BUSINESS_DATE, Effect::date)
        .column(CORRECTION_EFFECT.CURRENCY, effect -> effect.currency().toString())
        .column(CORRECTION_EFFECT.VARIANT, effect -> effect.variant().code())
        .column(CORRECTION_EFFECT.PUBLISHED, Effect::published)
        .column(CORRECTION_EFFECT.CORRECTED, Effect::corrected)
        .write(sql, effects);
  }

  public Optional<Measurement> find(int number) {
    return sql.selectFrom(CORRECTION_MEASURE)
        .where(
            CORRECTION_MEASURE.FAMILY_ID.eq(family.value()), CORRECTION_MEASURE.NUMBER.eq(number))
        .fetchOptional(
            row ->
                new Measurement(
                    row.getStartDay(),
                    row.getLastDay(),
                    row.getLevelsSha256(),
                    row.getProposal() == null ? null : Coded.parse(Choice.class, row.getProposal()),
                    row.getGrounds(),
                    List.of(row.getWildMoves())));
  }

  /** The largest first. */
  public List<Effect> effects(int number) {
    return sql
        .selectFrom(CORRECTION_EFFECT)
        .where(CORRECTION_EFFECT.FAMILY_ID.eq(family.value()), CORRECTION_EFFECT.NUMBER.eq(number))
        .fetch(
            row ->
                new Effect(
                    new IndexId(row.getIndexId()),
                    row.getFirstDay(),
                    row.getBusinessDate(),
                    SeriesCurrency.parse(row.getCurrency()),
                    Coded.parse(Variant.class, row.getVariant()),
                    row.getPublished(),
                    row.getCorrected()))
        .stream()
        .sorted(Effect.LARGEST_FIRST)
        .toList();
  }
}
