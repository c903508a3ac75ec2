package org.indexops.db.privateassets;

import static org.indexops.db.jooq.Tables.PRIVATE_PUBLICATION;
import static org.indexops.db.jooq.Tables.PRIVATE_RELEASE;
import static org.indexops.db.jooq.Tables.PRIVATE_RESTATEMENT;
import static org.indexops.db.jooq.Tables.STEP;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.jooq.tables.records.PrivatePublicationRecord;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Every calculation of every quarter. Only a released one is public. */
public record PublicationStore(DSLContext sql) {

  /** One calculation, with the batch and the day whose data it used. */
  public record Version(
      long id, Quarter quarter, int number, long batch, LocalDate dataAsOf, boolean frozen) {}

  public Version addDraft(IndexId family, QuarterResult result, long batch) {
    Publication publication = result.publication();
    Version version =
        version(
            sql.insertInto(PRIVATE_PUBLICATION)
                .set(PRIVATE_PUBLICATION.FAMILY_ID, family.value())
                .set(PRIVATE_PUBLICATION.QUARTER, publication.quarter().toString())
                .set(
                    PRIVATE_PUBLICATION.VERSION,
                    latestDraft(family, publication.quarter()).map(Version::number).orElse(0) + 1)
                .set(PRIVATE_PUBLICATION.DATA_AS_OF, publication.date())
                .set(PRIVATE_PUBLICATION.BATCH_ID, batch)
                .set(PRIVATE_PUBLICATION.FROZEN, publication.frozen())
                .set(PRIVATE_PUBLICATION.CURRENCY, publication.currency().code())
                .set(PRIVATE_PUBLICATION.PORTFOLIOS, result.participation().portfolios())
                .set(PRIVATE_PUBLICATION.JOINED, result.participation().joined())
                .set(
                    PRIVATE_PUBLICATION.JOINED_WITH_HISTORY,
                    result.participation().joinedWithHistory())
                .set(
                    PRIVATE_PUBLICATION.RESTATEMENT_CAUSES,
                    RevisionRows.codes(result.restatements().causes()))
                .returning()
                .fetchSingle());
    new FigureRows(sql, version.id()).write(publication);
    new RevisionRows(sql, version.id()).write(result.restatements(), result.changes());
    return version;
  }

  public Optional<Version> latestDraft(IndexId family, Quarter quarter) {
    return sql.selectFrom(PRIVATE_PUBLICATION)
        .where(
            PRIVATE_PUBLICATION.FAMILY_ID.eq(family.value()),
            PRIVATE_PUBLICATION.QUARTER.eq(quarter.toString()))
        .orderBy(PRIVATE_PUBLICATION.VERSION.desc())
        .limit(1)
        .fetchOptional(PublicationStore::version);
  }

  /** Every version of a quarter, oldest first. */
  public List<Version> drafts(IndexId family, Quarter quarter) {
    return sql.selectFrom(PRIVATE_PUBLICATION)
        .where(
            PRIVATE_PUBLICATION.FAMILY_ID.eq(family.value()),
            PRIVATE_PUBLICATION.QUARTER.eq(quarter.toString()))
        .orderBy(PRIVATE_PUBLICATION.VERSION)
        .fetch(PublicationStore::version);
  }

  public void release(IndexId family, Version version) {
    sql.insertInto(PRIVATE_RELEASE)
        .set(PRIVATE_RELEASE.FAMILY_ID, family.value())
        .set(PRIVATE_RELEASE.QUARTER, version.quarter().toString())
        .set(PRIVATE_RELEASE.PUBLICATION_ID, version.id())
        .execute();
  }

  /** Oldest first. */
  public List<Version> released(IndexId family) {
    return sql.selectFrom(PRIVATE_PUBLICATION)
        .where(
            PRIVATE_PUBLICATION.PUBLICATION_ID.in(
                DSL.select(PRIVATE_RELEASE.PUBLICATION_ID)
                    .from(PRIVATE_RELEASE)
                    .where(PRIVATE_RELEASE.FAMILY_ID.eq(family.value()))))
        .orderBy(PRIVATE_PUBLICATION.QUARTER)
        .fetch(PublicationStore::version);
  }

  /** The first of these, and those that restated a series' month. */
  public List<Version> touching(List<Version> versions, PrivateSegment segment, YearMonth month) {
    Set<Long> restating =
        sql.select(PRIVATE_RESTATEMENT.PUBLICATION_ID)
            .from(PRIVATE_RESTATEMENT)
            .where(
                PRIVATE_RESTATEMENT.PUBLICATION_ID.in(versions.stream().map(Version::id).toList()),
                PRIVATE_RESTATEMENT.SEGMENT.eq(segment.name()),
                PRIVATE_RESTATEMENT.MONTH_END.eq(month.atEndOfMonth()))
            .fetchSet(PRIVATE_RESTATEMENT.PUBLICATION_ID);
    return versions.stream()
        .filter(version -> version.equals(versions.get(0)) || restating.contains(version.id()))
        .toList();
  }

  /** The inputs as they stood at a quarter's release, which can be later than its calculation. */
  public Optional<Long> batchAtRelease(IndexId family, Quarter quarter) {
    return sql.select(STEP.BATCH_ID)
        .from(STEP)
        .where(
            STEP.FAMILY_ID.eq(family.value()),
            STEP.KIND.eq(CycleKind.PRIVATE_QUARTER.code()),
            STEP.PERIOD.eq(quarter.toString()),
            STEP.NAME.eq(StepName.PUBLISH.code()))
        .fetchOptional(STEP.BATCH_ID);
  }

  public QuarterResult read(Version version) {
    PrivatePublicationRecord head =
        sql.fetchSingle(PRIVATE_PUBLICATION, PRIVATE_PUBLICATION.PUBLICATION_ID.eq(version.id()));
    FigureRows figures = new FigureRows(sql, version.id());
    RevisionRows revisions = new RevisionRows(sql, version.id());
    return new QuarterResult(
        new Publication(
            version.quarter(),
            version.dataAsOf(),
            head.getFrozen(),
            new CurrencyCode(head.getCurrency()),
            figures.months(),
            figures.performance(),
            figures.market()),
        revisions.restatements(head.getRestatementCauses()),
        revisions.changes(),
        new Participation(head.getPortfolios(), head.getJoined(), head.getJoinedWithHistory()));
  }

  private static Version version(PrivatePublicationRecord row) {
    return new Version(
        row.getPublicationId(),
        Quarter.parse(row.getQuarter()),
        row.getVersion(),
        row.getBatchId(),
        row.getDataAsOf(),
        row.getFrozen());
  }
}
