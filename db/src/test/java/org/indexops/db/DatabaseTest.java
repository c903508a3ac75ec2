package org.indexops.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.indexops.db.embedded.ScratchDatabases;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

class DatabaseTest {
  @Test
  void keepsItsIdAndRefusesANewerSchema() {
    DataSource source = ScratchDatabases.unmigrated();
    try (Database first = Database.open(source);
        Database again = Database.open(source);
        Database other = ScratchDatabases.create()) {
      assertThat(again.storeId()).isEqualTo(first.storeId()).isNotEqualTo(other.storeId());
      assertThatThrownBy(() -> first.reader().execute("create table t (a int)"))
          .hasMessageContaining("read-only");
      first.write(
          sql ->
              sql.execute(
                  "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'x', now(), 1, true)"));
    }
    assertThatThrownBy(() -> Database.open(source))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("newer release");
  }

  @Test
  void copyKeepsTextAsItIsAndRollsBackWithItsTransaction() {
    Table<?> table = DSL.table(DSL.name("t"));
    Field<String> text = DSL.field(DSL.name("a"), String.class);
    Field<String[]> array = DSL.field(DSL.name("b"), String[].class);
    Copy<String> copy =
        Copy.<String>into(table).column(text, row -> row).column(array, row -> new String[] {row});
    List<String> rows = Arrays.asList("a\tb\r\n\\N", "\\.", "", null, "Société \"G\", {x}");
    try (Database database = ScratchDatabases.create()) {
      database.write(sql -> sql.execute("create table t (a text, b text[])"));
      database.write(sql -> copy.write(sql, rows));
      assertThatThrownBy(
              () ->
                  database.write(
                      sql ->
                          copy.stream(
                              sql,
                              sink -> {
                                sink.accept("x".repeat(100_000));
                                throw new IllegalStateException("source failed");
                              })))
          .hasMessage("source failed");
      assertThat(database.reader().select(text).from(table).fetch(text)).isEqualTo(rows);
      assertThat(database.reader().select(array).from(table).fetch(row -> row.value1()[0]))
          .isEqualTo(rows);
    }
  }

  @Test
  void stepsAndHealthChecksHaveConnectionsThatWritersCannotTake() {
    try (Database database = ScratchDatabases.create()) {
      holding(
          database,
          Database.WRITERS,
          () -> {
            assertThat(database.isReachable()).isTrue();
            assertThat(database.<Integer>stepTransaction(sql -> sql.fetchValue(DSL.inline(1))))
                .isOne();
          });
    }
  }

  @Test
  void isNotReachableOnceTheServerRefusesIt() {
    DataSource source = ScratchDatabases.migrated();
    try (Database database = Database.open(source);
        Database other = ScratchDatabases.create()) {
      assertThat(database.isReachable()).isTrue();
      String name = database.reader().fetchValue(DSL.currentCatalog());
      other.write(sql -> sql.execute("alter database {0} allow_connections false", DSL.name(name)));
      other.write(
          sql ->
              sql.fetch(
                  "select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = ?",
                  name));

      assertThat(database.isReachable()).isFalse();
    }
  }

  private static void holding(Database database, int writers, Runnable work) {
    if (writers == 0) {
      work.run();
    } else {
      database.write(sql -> holding(database, writers - 1, work));
    }
  }
}
