package org.indexops.intake.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.PriceStaging;
import org.indexops.db.input.RepeatingKeys;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.file.PlainPrices;
import org.indexops.intake.file.TableFile;
import org.indexops.intake.table.InputTables;

/** Streams a batch's price files. Each reading starts afresh, since one may be given up midway. */
final class PriceFiles {
  private static final int ROWS_PER_REPORT = 1_000_000;

  private final List<Path> files;
  private final Map<Path, Integer> numbers;
  private final long batch;
  private final Consumer<String> progress;
  private final RepeatingKeys<SecurityId, Sourced<PriceRow>> first = new RepeatingKeys<>();
  private final Map<Path, Long> rowCounts = new LinkedHashMap<>();
  private Faults faults = new Faults();
  private long read;

  PriceFiles(List<Path> files, Map<Path, Integer> numbers, long batch, Consumer<String> progress) {
    this.files = files;
    this.numbers = numbers;
    this.batch = batch;
    this.progress = progress;
  }

  void readInto(PriceStaging.Sink store) {
    faults = new Faults();
    read = 0;
    for (Path file : files) {

      rowCounts.put(
          file,
          store.take(
              requireNonNull(numbers.get(file)), sink -> read(file, sink.andThen(row -> count()))));
    }
  }

  private void read(Path file, Consumer<Sourced<PriceRow>> rows) {
    if (!PlainPrices.read(file, batch, rows, this::note)) {
      new TableFile(file, InputTables.PRICES, faults)
          .read(batch, InputTables.PRICES.parser(), rows.andThen(this::note));
    }
  }

  Faults faults() {
    return faults;
  }

  /** In the order read. */
  Map<Path, Long> rowCounts() {
    return rowCounts;
  }

  Collection<Sourced<PriceRow>> firstOfEachSecurity() {
    return first.values();
  }

  private void note(Sourced<PriceRow> price) {
    if (first.get(price.row().security()) == null) {
      first.add(price.row().security(), price);
    }
  }

  private void count() {
    if (++read % ROWS_PER_REPORT == 0) {
      progress.accept(String.format(Locale.ROOT, "Reading prices: %,d so far", read));
    }
  }
}
