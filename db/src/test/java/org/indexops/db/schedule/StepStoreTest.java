package org.indexops.db.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

class StepStoreTest {
  private static final IndexId FAMILY = new IndexId("F");

  @Test
  void aStepThatWasRolledBackIsNotDoneThoughItWasSeen() {
    try (Database database = ScratchDatabases.create()) {
      database.write(
          sql -> {
            sql.execute(
                "insert into batch values (1, 'test'); insert into index_identity values ('F')");
            mark(sql, "2021-01");
          });
      assertThatThrownBy(
              () ->
                  database.write(
                      sql -> {
                        assertThat(mark(sql, "2021-02")).containsExactly("2021-01", "2021-02");
                        throw new IllegalStateException("refused");
                      }))
          .hasMessage("refused");
      List<String> after = database.transaction(sql -> mark(sql, "2021-03"));
      assertThat(after).containsExactly("2021-01", "2021-03");
    }
  }

  private static List<String> mark(DSLContext sql, String month) {
    StepStore steps = new StepStore(sql);
    steps.markDone(
        FAMILY, new Step(CycleKind.GICS, month, null, StepName.IMPLEMENT, LocalDate.EPOCH), 1);
    return steps.done(FAMILY).values().stream().map(Step::period).toList();
  }
}
