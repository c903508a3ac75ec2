package org.indexops.ops.web.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.indexops.db.query.PrivateQueries;
import org.junit.jupiter.api.Test;

/** The private index's figures are stored in percent, and a page must not scale them again. */
class PrivatePercentagesTest {
  private static final LocalDate JUNE = LocalDate.of(2027, 6, 30);

  private static List<String> shown(Record row) {
    return Column.of(row.getClass()).stream()
        .map(column -> column.label() + " " + Cell.of(column, row).text())
        .toList();
  }

  @Test
  void coverage() {
    assertThat(
            shown(
                new PrivateQueries.EvidenceLine(
                    2027, "2027-Q1", 3, 4.5, 6, 12, 1, 13.0482, 4800.0, "USD", JUNE)))
        .contains("Coverage 13.05%", "Mean restatement (bp) 4.500");
  }

  @Test
  void returnsAndRestatements() {
    assertThat(
            shown(
                new PrivateQueries.ReturnLine(
                    "Global", JUNE, 1.5, 1.0, 0.5, 101.5, null, 3.0, null, null)))
        .contains("Total return (%) 1.500", "Capital growth (%) 1.000", "Income return (%) 0.500");
    assertThat(shown(new PrivateQueries.RestatedLine("Global", JUNE, "revised", 1.5, 1.25, -25.0)))
        .contains("Old return (%) 1.500", "New return (%) 1.250", "Basis points -25.000");
  }
}
