package org.indexops.db.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrailFileTest {
  @TempDir Path folder;

  @Test
  void aFileWithNoChainIsWrongAndNotBroken() throws IOException {
    assertThat(check("prices.csv", "date,security_id,close\n"))
        .isEqualTo(new TrailFile.WrongFile("not an audit trail"));
    assertThat(zipOf("levels.csv"))
        .isEqualTo(new TrailFile.WrongFile("a zip file with no audit.jsonl"));
  }

  @Test
  void damageIsNotTakenForTheWrongFile() throws IOException {
    assertThat(broken(check("copy.txt", "#\"seq\":1,\"previous_hash\":\"0\"}\n")))
        .startsWith("Entry 1 is not an audit entry");
    assertThat(broken(zipOf("judgements.csv"))).isEqualTo("The archive has no audit.jsonl.");
    assertThat(broken(zipOf("audit.jsonl"))).startsWith("Entry 1 is not an audit entry");
  }

  private static String broken(TrailFile.Finding finding) {
    return ((TrailFile.Checked) finding).verification().broken().orElseThrow();
  }

  private TrailFile.Finding check(String name, String text) throws IOException {
    return TrailFile.check(Files.writeString(folder.resolve(name), text), List.of());
  }

  private TrailFile.Finding zipOf(String name) throws IOException {
    Path zip = folder.resolve(name + ".zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry(name));
      out.write('x');
    }
    return TrailFile.check(zip, List.of());
  }
}
