package org.indexops.ops.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class DemoWorldTest {
  @TempDir Path folder;

  @Test
  void isTheSameEveryTimeAndPassesTheChecksOfALoad() {
    DemoWorld.write(folder.resolve("one"));
    DemoWorld.write(folder.resolve("two"));
    assertThat(
            new Output(folder.resolve("one"))
                .results()
                .equals(new Output(folder.resolve("two")).results()))
        .isTrue();
    assertThat(new Output(folder.resolve("one")).lines("securities.csv", "date", "gics"))
        .containsOnlyOnce("2026-05-11 20103010");
    assertThat(
            new Output(folder.resolve("one"))
                .lines("prices.csv", "date", "security_id")
                .contains("2026-06-04 BR001"))
        .as("a listing in New York, on a Brazilian holiday")
        .isTrue();
    Invocation check = Invocation.of("check", folder.resolve("one"));
    assertThat(check.exit()).as(check.err()).isZero();
  }
}
