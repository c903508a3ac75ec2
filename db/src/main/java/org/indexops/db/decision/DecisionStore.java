package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.OPERATOR_DECISION;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jooq.JSON;
import org.jspecify.annotations.Nullable;

/** The decisions that were accepted. */
public record DecisionStore(DSLContext sql) {
  /** {@code arguments} is JSON. */
  public record Made(
      String id,
      String verb,
      @Nullable String family,
      String actor,
      String reason,
      String arguments,
      String outcome,
      Instant at) {}

  public void add(Made made) {
    sql.insertInto(OPERATOR_DECISION)
        .set(OPERATOR_DECISION.DECISION_ID, made.id())
        .set(OPERATOR_DECISION.VERB, made.verb())
        .set(OPERATOR_DECISION.FAMILY_ID, made.family())
        .set(OPERATOR_DECISION.ACTOR, made.actor())
        .set(OPERATOR_DECISION.REASON, made.reason())
        .set(OPERATOR_DECISION.ARGUMENTS, JSON.valueOf(made.arguments()))
        .set(OPERATOR_DECISION.OUTCOME, made.outcome())
        .set(OPERATOR_DECISION.DECIDED_AT, made.at().atOffset(ZoneOffset.UTC))
        .execute();
  }

  public Optional<Made> find(String id) {
    return sql.selectFrom(OPERATOR_DECISION)
        .where(OPERATOR_DECISION.DECISION_ID.eq(id))
        .fetchOptional(
            row ->
                new Made(
                    id,
                    row.getVerb(),
                    row.getFamilyId(),
                    row.getActor(),
                    row.getReason(),
                    row.getArguments().data(),
                    row.getOutcome(),
                    row.getDecidedAt().toInstant()));
  }
}
