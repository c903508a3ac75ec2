package org.indexops.db.classification;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.COUNTRY_RULE;
import static org.indexops.db.jooq.Tables.MARKET_CONCLUSION;
import static org.indexops.db.jooq.Tables.MARKET_CONSULTATION;

import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.StatusChange;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.StoreLock;
import org.indexops.db.input.BatchFile;
import org.indexops.db.input.Batches;
import org.indexops.db.jooq.tables.records.CountryRuleRecord;
import org.indexops.db.jooq.tables.records.MarketConclusionRecord;
import org.indexops.db.jooq.tables.records.MarketConsultationRecord;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** A market's status holds for every family, so consultations belong to the whole store. */
public record ConsultationStore(DSLContext sql) {
  public void open(Consultation consultation) {
    sql.executeInsert(
        new MarketConsultationRecord(
            consultation.country().code(),
            consultation.year(),
            consultation.proposed().code(),
            consultation.openedBy()));
  }

  public void conclude(Consultation consultation, @Nullable StatusChange change) {
    String country = consultation.country().code();
    sql.executeInsert(
        change == null
            ? new MarketConclusionRecord(country, consultation.year(), null, null, null)
            : new MarketConclusionRecord(
                country,
                consultation.year(),
                change.from().code(),
                change.firstReview().toString(),
                change.phases()));
  }

  /** By year and country. */
  public List<Consultation> all() {
    return sql.select()
        .from(MARKET_CONSULTATION)
        .leftJoin(MARKET_CONCLUSION)
        .onKey()
        .orderBy(MARKET_CONSULTATION.YEAR, MARKET_CONSULTATION.COUNTRY)
        .fetch(row -> consultation(row.into(MARKET_CONSULTATION), row.into(MARKET_CONCLUSION)));
  }

  /**
   * An announced change becomes an input like any other: a batch of {@code countries} rows, stored
   * by the first family to announce it.
   */
  public void schedule(Consultation consultation, StatusChange change, String sha256) {
    StoreLock.INPUTS.acquire(sql);
    String source = "market classification " + consultation.period();
    if (!sql.fetchExists(BATCH_FILE, BATCH_FILE.NAME.eq(source))) {
      Batches batches = new Batches(sql);
      long batch = batches.latest() + 1;
      batches.add(batch, source, List.of(new BatchFile(0, source, sha256, change.phases())));
      for (CountryRow row : change.rows()) {
        sql.insertInto(COUNTRY_RULE)
            .set(
                new CountryRuleRecord(
                    batch,
                    source,
                    0,
                    row.country().code(),
                    row.date(),
                    requireNonNull(row.status()).code(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    row.inclusion()))
            .execute();
      }
    }
  }

  private static Consultation consultation(
      MarketConsultationRecord opened, MarketConclusionRecord concluded) {
    Country country = new Country(opened.getCountry());
    MarketStatus proposed = Coded.parse(MarketStatus.class, opened.getProposed());
    StatusChange change =
        concluded.getFirstReview() == null
            ? null
            : new StatusChange(
                country,
                Coded.parse(MarketStatus.class, concluded.getFromStatus()),
                proposed,
                YearMonth.parse(concluded.getFirstReview()),
                concluded.getPhases());
    return new Consultation(
        country,
        opened.getYear(),
        proposed,
        opened.getOpenedBy(),
        concluded.getCountry() == null ? null : new Consultation.Conclusion(change));
  }
}
