package org.indexops.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.db.embedded.ScratchDatabases;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

class CopyTest {
  @Test
  void binaryValuesArriveAsTheirTextWouldHave() {
    List<BigDecimal> numbers =
        Stream.of(
                "0",
                "1",
                "0.55",
                "0.000012",
                "-12345.678900",
                "1E+9",
                "10000",
                "0.00",
                "123456789012345678901234.5")
            .map(BigDecimal::new)
            .toList();
    String text = "tab\t line\n \\N ü" + "x".repeat(100_000);
    Field<BigDecimal> number = DSL.field("n", BigDecimal.class);
    Field<String> words = DSL.field("t", String.class);
    Field<LocalDate> day = DSL.field("d", LocalDate.class);
    Field<Boolean> flag = DSL.field("f", Boolean.class);
    try (Database database = ScratchDatabases.create()) {
      database.write(
          sql -> {
            sql.execute(
                "create temporary table copied (id serial, n numeric, t text, d date, f boolean)");
            Copy.<BigDecimal>into(DSL.table("copied"))
                .column(number, value -> value)
                .column(words, value -> value.signum() < 0 ? text : null)
                .column(day, value -> LocalDate.of(1999, 12, 31))
                .column(flag, value -> value.signum() < 0)
                .write(sql, numbers);
            assertThat(sql.fetchValues("select n::text from copied order by id"))
                .map(String::valueOf)
                .isEqualTo(numbers.stream().map(BigDecimal::toPlainString).toList());
            assertThat(
                    sql.fetchSingle("select t, d::text from copied where f or t is not null")
                        .intoList())
                .containsExactly(text, "1999-12-31");
          });
    }
  }
}
