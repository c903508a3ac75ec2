package org.indexops.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void saysWhatHappenedWithoutJavasNames() {
    assertThat(Failures.describe(new ConnectException())).isEqualTo("no connection could be made");
    assertThat(Failures.describe(new UncheckedIOException(new NoSuchFileException("fx.csv"))))
        .isEqualTo("there is no such file or folder (fx.csv)");
    assertThat(Failures.describe(new IOException("No space left on device")))
        .isEqualTo("No space left on device");
    assertThat(
            Failures.describe(new NullPointerException("Cannot invoke \"java.util.List.size()\"")))
        .isEqualTo("an unexpected failure");
  }
}
