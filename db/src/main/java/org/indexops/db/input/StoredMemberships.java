package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.MEMBERSHIP;

import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.jooq.tables.records.MembershipRecord;
import org.jooq.Condition;
import org.jooq.impl.DSL;

final class StoredMemberships extends VersionedTable<Membership, MembershipRecord> {
  StoredMemberships() {
    super(MEMBERSHIP);
  }

  @Override
  MembershipRecord toRecord(long batch, String file, int line, Membership row) {
    return new MembershipRecord(
        batch, file, line, row.index().value(), row.security().value(), row.added(), row.deleted());
  }

  @Override
  Membership fromRecord(MembershipRecord stored) {
    return new Membership(
        new IndexId(stored.getIndexId()),
        new SecurityId(stored.getSecurityId()),
        stored.getAdded(),
        stored.getDeleted());
  }

  /** A correction may move a spell's start, so overlap supersedes as well as an equal key. */
  @Override
  Condition inForce(long batch) {
    var later = MEMBERSHIP.as("later");
    return DSL.notExists(
        DSL.selectOne()
            .from(later)
            .where(
                later.INDEX_ID.eq(MEMBERSHIP.INDEX_ID),
                later.SECURITY_ID.eq(MEMBERSHIP.SECURITY_ID),
                later.BATCH_ID.gt(MEMBERSHIP.BATCH_ID),
                later.BATCH_ID.le(batch),
                later.DELETED.isNull().or(later.DELETED.gt(MEMBERSHIP.ADDED)),
                MEMBERSHIP.DELETED.isNull().or(MEMBERSHIP.DELETED.gt(later.ADDED))));
  }
}
