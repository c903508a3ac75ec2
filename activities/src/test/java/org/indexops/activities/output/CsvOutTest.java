package org.indexops.activities.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import org.indexops.calendars.cycle.StepName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutTest {
  @ParameterizedTest
  @CsvSource({
    "100, 100",
    "0.30000000000000004, 0.3",
    "1.5e-9, 0.0000000015",
    "1.5e16, 15000000000000000",
    "-0.0, 0",
    "-2.5, -2.5",
    "0.6666666666666666, 0.666666666666667"
  })
  void numbersArePlainWithFifteenDigits(double number, String expected) throws IOException {
    assertThat(readBack(number)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"005930", "-3", "-2.50", "NA", "EUR=X", "Ünal, \"A\"\nB"})
  void harmlessTextComesBackUnchanged(String text) throws IOException {
    assertThat(readBack(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-A1",
        "+1-2",
        "-X",
        "+1",
        "=1+1",
        "=A1",
        "+SUM(A1)",
        "-2+3",
        "@SUM(1)",
        "\t=1",
        " =1",
        "-x|y!z"
      })
  void formulaBecomesText(String text) throws IOException {
    assertThat(readBack(text)).isEqualTo("'" + text);
  }

  @Test
  void anIdKeepsItsSignUnlessItCouldBeACellOrASum() throws IOException {
    StringWriter out = new StringWriter();
    try (CsvOut csv = new CsvOut(out, "index_id", "security_id", "=name")) {
      csv.row("-X", "@ES", "-X");
      csv.row("-A1", "+1-2", -3);
    }
    assertThat(out).hasToString("index_id,security_id,'=name\n-X,@ES,'-X\n'-A1,'+1-2,-3\n");
  }

  @Test
  void writesCodesDatesAndEmptyCells() throws IOException {
    StringWriter out = new StringWriter();
    try (CsvOut csv = new CsvOut(out, "step", "date", "note")) {
      csv.row(StepName.IMPLEMENT, LocalDate.of(2024, 5, 31), null);
    }
    assertThat(out).hasToString("step,date,note\nimplement,2024-05-31,\n");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNotANumber(double value) {
    assertThatThrownBy(() -> readBack(value)).isInstanceOf(NumberFormatException.class);
  }

  private static String readBack(Object value) throws IOException {
    StringWriter out = new StringWriter();
    try (CsvOut csv = new CsvOut(out, "value")) {
      csv.row(value);
    }
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(out.toString())) {
      return reader.stream().toList().get(1).getField(0);
    }
  }
}
