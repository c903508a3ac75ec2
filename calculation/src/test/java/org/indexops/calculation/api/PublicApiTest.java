package org.indexops.calculation.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written for a released {@code calendars} or {@code calculation} keeps working. */
class PublicApiTest {
  /** Types as a release might have had them. */
  interface Released {
    record Quote(double close) {}

    enum Side {
      BUY,
      SELL
    }

    interface Feed {
      List<String> codes();
    }
  }

  interface Compatible {
    record Quote(double close, long volume) {
      public Quote(double close) {
        this(close, 0);
      }
    }

    enum Side {
      BUY,
      SELL,
      HOLD
    }

    interface Feed {
      List<String> codes();

      default int size() {
        return codes().size();
      }
    }
  }

  interface Broken {
    record Quote(double close, long volume) {}

    enum Side {
      BUY,
      HOLD,
      SELL
    }

    interface Feed {
      List<Integer> codes();

      int size();
    }
  }

  @Test
  void everythingThatWasReleasedStands() throws IOException {
    PublicApi released = PublicApi.read(Path.of("src/test/resources/api/0.1.0.txt"));

    assertThat(released.types())
        .containsKeys(
            "org.indexops.calendars.market.TradingCalendars",
            "org.indexops.calculation.index.IndexDefinition");
    assertThat(released.breaks()).isEmpty();
  }

  @Test
  void additionsAreNoBreak() {
    assertThat(breaks(Released.Quote.class, Compatible.Quote.class)).isEmpty();
    assertThat(breaks(Released.Side.class, Compatible.Side.class)).isEmpty();
    assertThat(breaks(Released.Feed.class, Compatible.Feed.class)).isEmpty();
  }

  @Test
  void findsChangedMembers() {
    assertThat(breaks(Released.Quote.class, Broken.Quote.class))
        .containsExactly("has lost: new(double)");
    assertThat(breaks(Released.Side.class, Broken.Side.class))
        .containsExactly("has lost: constant SELL at 1");
    assertThat(breaks(Released.Feed.class, Broken.Feed.class))
        .containsExactly(
            "has lost: codes(): List<String>",
            "has gained: subtypes must implement codes(): List<Integer>",
            "has gained: subtypes must implement size(): int");
  }

  @Test
  void findsMovedAndHiddenTypes(@TempDir Path folder) throws IOException {
    List<String> names = List.of("org.indexops.calculation.Moved", Signatures.class.getName());

    assertThat(PublicApi.read(Files.write(folder.resolve("api.txt"), names)).breaks())
        .containsExactlyElementsOf(
            names.stream().map(name -> name + " is gone, or is not public").toList());
  }

  /** As if both types had the same name. */
  private static List<String> breaks(Class<?> released, Class<?> current) {
    return PublicApi.breaks(signatures(released), signatures(current));
  }

  private static SortedSet<String> signatures(Class<?> type) {
    return Signatures.of(type).stream()
        .map(line -> line.replace(type.getEnclosingClass().getSimpleName() + "$", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
