package org.indexops.db.holding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.db.Database;
import org.indexops.db.embedded.ScratchDatabases;
import org.junit.jupiter.api.Test;

class FactorStoreTest {
  @Test
  void factorsAndTheirDatesAreReadBackAsTheyWere() {
    Terms terms =
        new Terms(
            2e6 / 3,
            new BigDecimal("0.520"),
            new Fif(new BigDecimal("0.065625")),
            new FifRule(FifRule.Basis.NEAREST_STEP_THAI, new BigDecimal("0.125")));
    Factors.InUse inUse =
        new Factors.InUse(
            new DatedTerms(LocalDate.of(2025, 8, 29), terms), LocalDate.of(2025, 7, 31));
    Memory memory =
        Memory.NONE.withFactors(
            Map.of(
                new SecurityId("MEMBER"),
                    new Factors(
                        inUse,
                        new BigDecimal("0.25"),
                        new Factors.RoomCut(YearMonth.of(2025, 5), new BigDecimal("0.40"), false),
                        2,
                        null),
                new SecurityId("DELETED"),
                    Factors.NONE.withRoom(
                        BigDecimal.ONE,
                        new Factors.RoomCut(YearMonth.of(2025, 2), BigDecimal.ONE, true)),
                new SecurityId("ALERT"),
                    Factors.NONE.withAlertBoardExit(LocalDate.of(2025, 6, 30))));

    try (Database database = ScratchDatabases.create()) {
      Long id = database.transaction(sql -> new MemoryStore(sql).add(memory));

      assertThat(new MemoryStore(database.reader()).read(id)).isEqualTo(memory);
    }
  }
}
