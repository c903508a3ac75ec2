package org.indexops.intake.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.table.InputTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short way must give the rows of the general one, or leave the file to it. */
class PlainPricesTest {
  private static final String START = "date,security_id,close\n2021-03-01,A,1.250\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        START,
        START + "2021-03-01,NA,7\r\n2021-02-26,005930,0.1\n2021-02-26,BRK.B,123456.789\n",
        "date,security_id,close,volume\n2021-03-01,A,2,\n2021-03-02,A,3,0\n2021-03-03,A,3,1.000\n"
      })
  void givesWhatTheGeneralReaderGives(String text) throws IOException {
    assertSameRows(text);
  }

  @Test
  void readsLinesThatCrossItsBuffer() throws IOException {
    assertSameRows(
        IntStream.range(1, 9000)
            .mapToObj(i -> "2021-03-0%s,S%s,%s.5\n".formatted(1 + i % 5, i % 700, i))
            .collect(Collectors.joining("", START, "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-30,A,1\n",
        "2021-03-02,A,0\n",
        "2021-03-02,A,-1\n",
        "2021-03-02,A,\n",
        "2021-03-02,,1\n",
        "2021-03-02,A\n",
        "2021-03-02,A,1,5\n",
        "2021-03-02, A,1\n",
        "2021-03-02,\"A\",1\n",
        "2021-03-02,Ä,1\n",
        "2021-03-02,A,1e3\n",
        "2021-03-02,A,1",
        "\n",
        "Total,,1\n"
      })
  void passesOnNothingIfAnyLineIsNotPlain(String last) throws IOException {
    List<Sourced<PriceRow>> rows = new ArrayList<>();

    assertThat(
            PlainPrices.read(
                Files.writeString(folder.resolve("prices.csv"), START + last),
                1,
                rows::add,
                rows::add))
        .isFalse();
    assertThat(rows).isEmpty();
  }

  private void assertSameRows(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("prices.csv"), text);
    List<Sourced<PriceRow>> general = new ArrayList<>();
    Faults faults = new Faults();
    new TableFile(file, InputTables.PRICES, faults)
        .read(1, InputTables.PRICES.parser(), general::add);
    List<Sourced<PriceRow>> plain = new ArrayList<>();

    List<Sourced<PriceRow>> firsts = new ArrayList<>();
    Set<SecurityId> seen = new HashSet<>();

    assertThat(PlainPrices.read(file, 1, plain::add, firsts::add)).isTrue();
    assertThat(firsts)
        .isEqualTo(general.stream().filter(row -> seen.add(row.row().security())).toList());
    assertThat(plain).isNotEmpty().isEqualTo(general);
    assertThat(faults.faults()).isEmpty();
    assertThat(faults.warnings()).isEmpty();
  }
}
