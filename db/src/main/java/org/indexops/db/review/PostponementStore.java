package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.POSTPONEMENT;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.Country;
import org.jooq.DSLContext;

/** The markets that were closed on an implementation day. */
public record PostponementStore(DSLContext sql) {
  /** One country's part of one review. */
  public record Postponed(YearMonth period, Country country, LocalDate closedOn) {}

  public void add(IndexId family, Postponed postponed) {
    sql.insertInto(POSTPONEMENT)
        .set(POSTPONEMENT.FAMILY_ID, family.value())
        .set(POSTPONEMENT.PERIOD, postponed.period().toString())
        .set(POSTPONEMENT.COUNTRY, postponed.country().code())
        .set(POSTPONEMENT.CLOSED_ON, postponed.closedOn())
        .execute();
  }

  public List<Postponed> of(IndexId family) {
    return sql.selectFrom(POSTPONEMENT)
        .where(POSTPONEMENT.FAMILY_ID.eq(family.value()))
        .orderBy(POSTPONEMENT.PERIOD, POSTPONEMENT.COUNTRY)
        .fetch(
            row ->
                new Postponed(
                    YearMonth.parse(row.getPeriod()),
                    new Country(row.getCountry()),
                    row.getClosedOn()));
  }
}
