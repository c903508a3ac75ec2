package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.BATCH;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.JSON;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** What the audit trail says about one review. */
public record ReviewEntries(DSLContext sql) {
  private static final JsonMapper JSON = new JsonMapper();

  /**
   * One entry.
   *
   * @param businessTime that of a person's decision
   * @param batch the latest when it was written
   * @param version the one that a step names
   * @param arguments a decision's, by name
   */
  public record Entry(
      Instant writtenAt,
      @Nullable Instant businessTime,
      @Nullable LocalDate businessDate,
      String actor,
      String action,
      long batch,
      @Nullable Integer version,
      String reason,
      String outcome,
      Map<String, String> arguments,
      @Nullable String packSha256) {}

  /** Oldest first. */
  public List<Entry> of(String label) {
    Field<Long> batch =
        DSL.field(
            DSL.select(DSL.max(BATCH.BATCH_ID))
                .from(BATCH)
                .where(BATCH.LOADED_AT.le(AUDIT_ENTRY.WRITTEN_AT)));
    return sql.select(
            AUDIT_ENTRY.WRITTEN_AT,
            AUDIT_ENTRY.BUSINESS_DATE,
            AUDIT_ENTRY.ACTOR,
            AUDIT_ENTRY.ACTION,
            AUDIT_ENTRY.DETAIL,
            batch)
        .from(AUDIT_ENTRY)
        .where(AUDIT_ENTRY.SUBJECT.eq(label))
        .orderBy(AUDIT_ENTRY.SEQ)
        .fetch(
            row -> {
              JsonNode detail = read(row.value5().data());
              Map<String, String> arguments = new HashMap<>();
              detail.path("request").properties().stream()
                  .filter(argument -> !argument.getValue().isNull())
                  .forEach(
                      argument ->
                          arguments.put(
                              argument.getKey(),
                              (argument.getValue().isObject()
                                      ? argument.getValue().path("value")
                                      : argument.getValue())
                                  .asText()));
              return new Entry(
                  row.value1().toInstant(),
                  detail.hasNonNull("business_time")
                      ? Instant.parse(detail.path("business_time").asText())
                      : null,
                  row.value2(),
                  row.value3(),
                  row.value4(),
                  detail.path("batch").asLong(Objects.requireNonNullElse(row.value6(), 0L)),
                  detail.findPath("version").isInt() ? detail.findPath("version").asInt() : null,
                  detail.path("reason").asText(),
                  detail.path("outcome").asText(),
                  arguments,
                  detail.path("pack_sha256").textValue());
            });
  }

  private static JsonNode read(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
