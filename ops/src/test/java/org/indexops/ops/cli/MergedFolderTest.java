package org.indexops.ops.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedFolderTest {
  @Test
  void aSingleFileBringsTheFeedsBesideItAndNothingElse(@TempDir Path folder) throws IOException {
    for (String name : List.of("vendor.csv", "feeds.yaml", "prices.csv")) {
      Files.createFile(folder.resolve(name));
    }
    try (MergedFolder gathered = MergedFolder.of(List.of(folder.resolve("vendor.csv")));
        Stream<Path> files = Files.list(gathered.folder())) {
      assertThat(files.map(file -> String.valueOf(file.getFileName())))
          .containsExactlyInAnyOrder("vendor.csv", "feeds.yaml");
    }
  }
}
