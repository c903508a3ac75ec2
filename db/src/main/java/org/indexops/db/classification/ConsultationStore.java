package org.indexops.db.classification;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.COUNTRY_RULE;
import static org.indexops.db.jooq.Tables.MARKET_CONCLUSION;
import static org.indexops.db.jooq.Tables.MARKET_CONSULTATION;
import static org.indexops.db.jooq.Tables.MARKET_CONSULTATION_CHANGE;

import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
import org.indexops.db.jooq.tables.records.MarketConsultationChangeRecord;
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
            consultation.authors().get(0)));
  }

  /** Proposes another status, which also brings back one that was withdrawn. */
  public void amend(Consultation consultation, MarketStatus proposed, String actor) {
    change(consultation, proposed.code(), actor);
  }

  public void withdraw(Consultation consultation, String actor) {
    change(consultation, null, actor);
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

  /** By year and country, as last amended. Withdrawn ones are among them. */
  public List<Consultation> all() {
    List<MarketConsultationChangeRecord> changes =
        sql.selectFrom(MARKET_CONSULTATION_CHANGE)
            .orderBy(MARKET_CONSULTATION_CHANGE.CHANGE_NUMBER)
            .fetch();
    return sql.select()
        .from(MARKET_CONSULTATION)
        .leftJoin(MARKET_CONCLUSION)
        .onKey()
        .orderBy(MARKET_CONSULTATION.YEAR, MARKET_CONSULTATION.COUNTRY)
        .fetch(
            row ->
                consultation(row.into(MARKET_CONSULTATION), row.into(MARKET_CONCLUSION), changes));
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
                    row.inclusion(),
                    null,
                    null,
                    null))
            .execute();
      }
    }
  }

  private void change(Consultation consultation, @Nullable String proposed, String actor) {
    sql.insertInto(MARKET_CONSULTATION_CHANGE)
        .set(MARKET_CONSULTATION_CHANGE.COUNTRY, consultation.country().code())
        .set(MARKET_CONSULTATION_CHANGE.YEAR, consultation.year())
        .set(MARKET_CONSULTATION_CHANGE.PROPOSED, proposed)
        .set(MARKET_CONSULTATION_CHANGE.CHANGED_BY, actor)
        .execute();
  }

  private static Consultation consultation(
      MarketConsultationRecord opened,
      MarketConclusionRecord concluded,
      List<MarketConsultationChangeRecord> changes) {
    Country country = new Country(opened.getCountry());
    MarketStatus proposed = Coded.parse(MarketStatus.class, opened.getProposed());
    Set<String> authors = new LinkedHashSet<>(List.of(opened.getOpenedBy()));
    boolean withdrawn = false;
    for (MarketConsultationChangeRecord row : changes) {
      if (row.getCountry().equals(opened.getCountry()) && row.getYear().equals(opened.getYear())) {
        withdrawn = row.getProposed() == null;
        if (!withdrawn) {
          proposed = Coded.parse(MarketStatus.class, row.getProposed());
          authors.add(row.getChangedBy());
        }
      }
    }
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
        List.copyOf(authors),
        concluded.getCountry() == null ? null : new Consultation.Conclusion(change),
        withdrawn);
  }
}
