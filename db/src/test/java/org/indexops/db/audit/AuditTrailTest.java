package org.indexops.db.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTrailTest {
  record Detail(IndexId indexId, MethodologyId kind, double level, BigDecimal fif, String note) {}

  private final Database database = ScratchDatabases.create();
  private final AuditTrail trail = new AuditTrail(database.reader());
  @TempDir Path folder;

  @AfterEach
  void close() {
    database.close();
  }

  private void append(int count) {
    IntStream.range(0, count)
        .parallel()
        .forEach(
            i ->
                database.write(
                    sql ->
                        new AuditTrail(sql)
                            .append(
                                new AuditEntry(
                                    "ops",
                                    "approve",
                                    "review/" + i,
                                    LocalDate.of(2020, 5, 29),
                                    new Detail(
                                        new IndexId("W"),
                                        MethodologyId.MSCI_GIMI,
                                        1e-9,
                                        new BigDecimal("0.50"),
                                        "é\n\"")))));
  }

  private List<String> lines() {
    StringWriter out = new StringWriter();
    trail.export(out);
    return new ArrayList<>(out.toString().lines().toList());
  }

  private Verification verify(List<String> lines) throws IOException {
    return Verification.ofFile(Files.write(folder.resolve("audit.jsonl"), lines));
  }

  @Test
  void concurrentWritersMakeOneChainThatTheExportRepeats() throws IOException {
    append(30);
    assertThat(trail.verify().entries()).isEqualTo(30);
    assertThat(trail.verify().broken()).isEmpty();
    assertThat(verify(lines())).isEqualTo(trail.verify());
    assertThat(lines().get(0))
        .contains(
            "\"business_date\":\"2020-05-29\"",
            "\"index_id\":\"W\",\"kind\":\"msci-gimi\"",
            "\"fif\":0.50");
  }

  @Test
  void namesTheFirstEntryOfAFileThatWasEditedDroppedOrCut() throws IOException {
    append(3);
    List<String> lines = lines();
    assertThat(
            verify(List.of(lines.get(0), lines.get(1).replace("0.50", "0.55"), lines.get(2)))
                .broken())
        .contains("Entry 2 does not match its hash.");
    assertThat(verify(List.of(lines.get(0), lines.get(2))).broken())
        .contains("Entry 2 is missing: entry 3 is in its place.");
    for (String damaged : List.of(lines.get(1).substring(0, 40), "{}", "null", "")) {
      assertThat(verify(List.of(lines.get(0), damaged)).broken())
          .contains("Entry 2 is not an audit entry as exported.");
    }
  }

  @Test
  void theDatabaseRefusesChangesAndTheChainShowsThoseItsOwnerForces() {
    append(3);
    for (String change :
        List.of(
            "update audit_entry set actor = 'x'",
            "delete from audit_entry",
            "truncate audit_entry")) {
      assertThatThrownBy(() -> database.write(sql -> sql.execute(change)))
          .hasMessageContaining("append-only");
    }
    database.write(
        sql -> {
          sql.execute("alter table audit_entry disable trigger append_only");
          sql.update(AUDIT_ENTRY)
              .set(AUDIT_ENTRY.ACTOR, "other")
              .where(AUDIT_ENTRY.SEQ.eq(2L))
              .execute();
        });
    assertThat(trail.verify().broken()).contains("Entry 2 does not match its hash.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "update audit_entry set detail = '{}' where seq = 3 | Entry 3 does not match its hash.",
        "update audit_entry set detail = '{\"a\":1,\"a\":2}' where seq = 3 | Entry 3 is not an audit entry as exported.",
        "delete from audit_entry where seq = 2 | Entry 2 is missing: entry 3 is in its place.",
        "update audit_entry set seq = 15 - seq where seq in (2, 3); update audit_entry set seq = seq - 10 where seq > 10 | Entry 2 does not follow from the entry before it.",
        "delete from audit_entry where seq > 2 | Entry 3 is missing: the trail was cut, for it once reached entry 4."
      })
  void locatesWhatASuperuserEditsDeletesOrReorders(String statement, String finding) {
    append(4);
    TrailHead head = trail.head();
    database.write(
        sql -> sql.execute("set local session_replication_role = replica; " + statement));
    assertThat(trail.verify(List.of(head)).broken()).contains(finding);
  }

  @Test
  void hashesLengthPrefixedFields() {
    ChainedEntry entry =
        new ChainedEntry(
            1,
            Instant.parse("2020-01-02T03:04:05Z"),
            null,
            "a",
            "b",
            "c",
            AuditJson.tree("{}"),
            ChainedEntry.BEFORE_FIRST,
            "");
    assertThat(entry.contentHash())
        .isEqualTo("f5e253cad9765084f6de51ed60cb4793e4b899a6301a2542e473e79c6add3f04");
  }
}
