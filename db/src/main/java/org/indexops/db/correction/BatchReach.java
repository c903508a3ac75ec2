package org.indexops.db.correction;

import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.FORWARD_RATE;
import static org.indexops.db.jooq.Tables.FX_RATE;
import static org.indexops.db.jooq.Tables.PRICE_DAY;
import static org.indexops.db.jooq.Tables.SECURITY_STATE;
import static org.indexops.db.jooq.Tables.WITHHOLDING_RATE;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.db.input.BatchLoaders;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** How far back a batch's new and changed rows reach. */
public record BatchReach(DSLContext sql, long batch) {
  /** The earliest day whose close the batch can have changed. */
  public Optional<LocalDate> firstDay() {
    // A changed event also stops applying on the day that it had before.
    Condition changedEvent =
        CORPORATE_EVENT.EVENT_ID.in(
            DSL.select(CORPORATE_EVENT.EVENT_ID)
                .from(CORPORATE_EVENT)
                .where(CORPORATE_EVENT.BATCH_ID.eq(batch)));
    // A tax rate has no date, so it bears on every dividend of its country.
    Condition taxedDividend =
        CORPORATE_EVENT
            .TYPE
            .in(EventType.DIVIDEND.code(), EventType.SPECIAL_DIVIDEND.code())
            .and(
                CORPORATE_EVENT.SECURITY_ID.in(
                    DSL.select(SECURITY_STATE.SECURITY_ID)
                        .from(SECURITY_STATE)
                        .join(WITHHOLDING_RATE)
                        .on(WITHHOLDING_RATE.COUNTRY.eq(SECURITY_STATE.COUNTRY))
                        .where(WITHHOLDING_RATE.BATCH_ID.eq(batch))));
    return Stream.<Select<Record1<LocalDate>>>of(
            DSL.select(DSL.min(PRICE_DAY.DAY)).from(PRICE_DAY).where(PRICE_DAY.BATCH_ID.eq(batch)),
            DSL.select(DSL.min(FX_RATE.DAY)).from(FX_RATE).where(FX_RATE.BATCH_ID.eq(batch)),
            DSL.select(DSL.min(FORWARD_RATE.DAY))
                .from(FORWARD_RATE)
                .where(FORWARD_RATE.BATCH_ID.eq(batch)),
            DSL.select(DSL.min(SECURITY_STATE.DAY))
                .from(SECURITY_STATE)
                .where(SECURITY_STATE.BATCH_ID.eq(batch)),
            DSL.select(DSL.min(CORPORATE_EVENT.DAY))
                .from(CORPORATE_EVENT)
                .where(
                    CORPORATE_EVENT.STATUS.eq(EventStatus.CONFIRMED.code()),
                    changedEvent.or(taxedDividend)))
        .flatMap(query -> Stream.ofNullable(sql.fetchValue(query)))
        .min(Comparator.naturalOrder());
  }

  /** Empty for a batch that no load made. */
  public Optional<String> loadedBy() {
    return new BatchLoaders(sql).of(batch);
  }
}
