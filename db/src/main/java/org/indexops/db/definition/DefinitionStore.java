package org.indexops.db.definition;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.DEFINITION_APPROVAL;
import static org.indexops.db.jooq.Tables.DEFINITION_DATE;
import static org.indexops.db.jooq.Tables.DEFINITION_VERSION;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.definition.DefinitionHistory;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.input.ReferenceStore;
import org.indexops.db.input.Sourced;
import org.indexops.db.jooq.tables.records.DefinitionApprovalRecord;
import org.indexops.db.jooq.tables.records.DefinitionDateRecord;
import org.indexops.db.jooq.tables.records.DefinitionVersionRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.InsertSetMoreStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Which of the definitions that were loaded are in force, and from when. */
public record DefinitionStore(DSLContext sql) {
  public void add(DefinitionVersion version) {
    sql.executeInsert(
        new DefinitionVersionRecord(
            version.family().value(),
            version.number(),
            version.batch(),
            version.indexes().stream().map(IndexId::value).toArray(String[]::new),
            version.changes().toArray(String[]::new)));
  }

  public void date(DefinitionVersion version, LocalDate effective) {
    sql.executeInsert(
        new DefinitionDateRecord(version.family().value(), version.number(), effective));
  }

  /** With no {@code announceAt}, it is announced at once. */
  public void approve(DefinitionVersion version, Instant at, @Nullable Instant announceAt) {
    approval(version)
        .set(DEFINITION_APPROVAL.APPROVED_AT, at.atOffset(ZoneOffset.UTC))
        .set(
            DEFINITION_APPROVAL.ANNOUNCE_AT,
            announceAt == null ? null : announceAt.atOffset(ZoneOffset.UTC))
        .execute();
  }

  public void withdrawApproval(DefinitionVersion version) {
    approval(version).execute();
  }

  /** Empty unless its approver held the notice back. */
  public Optional<Instant> announceAt(DefinitionVersion version) {
    return sql.selectFrom(DEFINITION_APPROVAL)
        .where(
            DEFINITION_APPROVAL.FAMILY_ID.eq(version.family().value()),
            DEFINITION_APPROVAL.VERSION.eq(version.number()),
            isLatestApproval())
        .fetchOptional(DEFINITION_APPROVAL.ANNOUNCE_AT)
        .map(OffsetDateTime::toInstant);
  }

  /** By family, oldest first. */
  public List<DefinitionVersion> all() {
    return where(DSL.noCondition());
  }

  /** Oldest first. */
  public List<DefinitionVersion> of(IndexId family) {
    return where(DEFINITION_VERSION.FAMILY_ID.eq(family.value()));
  }

  public Optional<DefinitionVersion> latest(IndexId family) {
    return of(family).stream().reduce((earlier, later) -> later);
  }

  /** Grows whenever {@link #histories} changes without a load. */
  public int approvals() {
    return sql.fetchCount(DEFINITION_APPROVAL);
  }

  public Family family(DefinitionVersion version) {
    Set<IndexId> listed = Set.copyOf(version.indexes());
    return Family.of(
            loaded(version.batch()).stream().filter(index -> listed.contains(index.id())).toList())
        .get(0);
  }

  /** The last batch, up to a given one, whose definitions took effect by being loaded. */
  public long lastUnguardedBatch(long upTo) {
    return all().stream().mapToLong(version -> version.batch() - 1).reduce(upTo, Math::min);
  }

  /** Of every family that may be calculated, by root. */
  public SortedMap<IndexId, DefinitionHistory> histories(long batch) {
    Map<IndexId, List<DefinitionHistory.Version>> versions = new HashMap<>();
    for (Family family : Family.of(loaded(lastUnguardedBatch(batch)))) {
      versions.put(
          family.id(),
          new ArrayList<>(
              List.of(new DefinitionHistory.Version(1, family.root().baseDate(), family))));
    }
    all().stream()
        .filter(DefinitionVersion::isApproved)
        .forEach(
            version ->
                versions
                    .computeIfAbsent(version.family(), id -> new ArrayList<>())
                    .add(
                        new DefinitionHistory.Version(
                            version.number(),
                            requireNonNull(version.effective()),
                            family(version))));
    SortedMap<IndexId, DefinitionHistory> histories = new TreeMap<>();
    versions.forEach((root, list) -> histories.put(root, new DefinitionHistory(list)));
    return histories;
  }

  private InsertSetMoreStep<DefinitionApprovalRecord> approval(DefinitionVersion version) {
    return sql.insertInto(DEFINITION_APPROVAL)
        .set(DEFINITION_APPROVAL.FAMILY_ID, version.family().value())
        .set(DEFINITION_APPROVAL.VERSION, version.number());
  }

  private static Condition isLatestApproval() {
    return DEFINITION_APPROVAL.APPROVAL_NUMBER.in(
        DSL.select(DSL.max(DEFINITION_APPROVAL.APPROVAL_NUMBER))
            .from(DEFINITION_APPROVAL)
            .groupBy(DEFINITION_APPROVAL.FAMILY_ID, DEFINITION_APPROVAL.VERSION));
  }

  private List<IndexDefinition> loaded(long batch) {
    return Sourced.rows(new ReferenceStore(sql).indexes(batch));
  }

  private List<DefinitionVersion> where(Condition which) {
    return sql.select(
            DEFINITION_VERSION, DEFINITION_DATE.EFFECTIVE, DEFINITION_APPROVAL.APPROVED_AT)
        .from(DEFINITION_VERSION)
        .leftJoin(DEFINITION_DATE)
        .on(
            DEFINITION_DATE.FAMILY_ID.eq(DEFINITION_VERSION.FAMILY_ID),
            DEFINITION_DATE.VERSION.eq(DEFINITION_VERSION.VERSION))
        .leftJoin(DEFINITION_APPROVAL)
        .on(
            DEFINITION_APPROVAL.FAMILY_ID.eq(DEFINITION_VERSION.FAMILY_ID),
            DEFINITION_APPROVAL.VERSION.eq(DEFINITION_VERSION.VERSION),
            isLatestApproval())
        .where(which)
        .orderBy(DEFINITION_VERSION.FAMILY_ID, DEFINITION_VERSION.VERSION)
        .fetch(
            row ->
                new DefinitionVersion(
                    new IndexId(row.value1().getFamilyId()),
                    row.value1().getVersion(),
                    row.value1().getBatchId(),
                    Stream.of(row.value1().getIndexIds()).map(IndexId::new).toList(),
                    List.of(row.value1().getChanges()),
                    row.value2(),
                    row.value3() == null ? null : row.value3().toInstant()));
  }
}
