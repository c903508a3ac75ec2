package org.indexops.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassifyTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSecurities() throws IOException {
    Files.writeString(
        folder.resolve("securities.csv"),
        "date,security_id,name,country,currency,gics,shares\n2021-01-04,A,Alpha,GB,GBP,55101010,500\n");
  }

  @Test
  void setsProposalsBesideTheSecuritiesRow() throws IOException {
    Files.writeString(
        folder.resolve("shareholders.csv"),
        """
        date,security_id,holder,holder_type,shares,foreign
        2021-01-04,A,Founder,officer,400,
        2021-02-01,A,Parent,company,100,true
        2021-09-01,A,State,government,300,
        """);
    Files.writeString(
        folder.resolve("share_capital.csv"),
        "date,company_id,foreign_limit,unlisted_shares,unlisted_foreign_strategic\n2021-01-04,A,40%,500,100\n");
    Files.writeString(
        folder.resolve("business_lines.csv"),
        "date,security_id,gics,revenue,earnings\n2021-01-04,A,55101010,70,-5\n2021-01-04,A,10102040,30,9\n");
    Files.writeString(
        folder.resolve("domiciles.csv"),
        "date,security_id,incorporated_in,listed_in\n2021-01-04,A,ZA,GB\n");

    assertThat(Invocation.of("classify", folder, "--on", "2021-06-01").out())
        .contains(
            "A,free_float,1,0.8,differs",
            "A,foreign_strategic,,0.2,differs",
            "A,foreign_limit,,0.6,differs",
            "A,gics,55101010,55101010,agrees",
            "A,country,GB,,undecided");
  }

  @Test
  void refusesAnUnknownSecurity() throws IOException {
    Files.writeString(
        folder.resolve("domiciles.csv"),
        "date,security_id,incorporated_in,listed_in\n2021-01-04,B,GB,GB\n");
    Invocation run = Invocation.of("classify", folder, "--on", "2021-06-01");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("domiciles.csv", "security_id", "expected an id that securities has");
  }
}
