package org.indexops.db.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.jspecify.annotations.Nullable;

/** One security's rows of {@code prices}, in primitive arrays. */
final class PriceColumn {
  /** Rows come a day at a time, so they first gather side by side, in one place in memory. */
  private static final int GATHERED = 16;

  private final SecurityId security;
  private final long[] gathered = new long[2 * GATHERED];
  private int written;
  private int lastDay = Integer.MIN_VALUE;
  private int size;
  private boolean ascending = true;
  private int capacity = GATHERED;
  private int[] days = new int[capacity];
  private int[] lines = new int[capacity];
  private double[] closes = new double[capacity];

  // Each of these is null until a row needs it.
  private int @Nullable [] files;
  private double @Nullable [] volumes;
  private @Nullable CurrencyCode @Nullable [] units;
  private final int firstFile;

  PriceColumn(SecurityId security, int firstFile) {
    this.security = security;
    this.firstFile = firstFile;
  }

  void add(int file, int line, int day, PriceRow row) {
    if (size == capacity) {
      resize(2 * size);
    }
    ascending &= lastDay < day;
    lastDay = day;
    gathered[2 * (size - written)] = ((long) day << Integer.SIZE) + line;
    gathered[2 * (size - written) + 1] = Double.doubleToRawLongBits(row.close());
    if (file != firstFile) {
      files = files == null ? new int[days.length] : files;
      files[size] = file - firstFile;
    }
    if (row.volume() != null) {
      volumes = volumes == null ? noVolumes(days.length) : volumes;
    }
    if (volumes != null) {
      volumes[size] = row.volume() == null ? Double.NaN : row.volume();
    }
    if (row.currency() != null) {
      units = units == null ? new CurrencyCode[days.length] : units;
      units[size] = row.currency();
    }
    if (++size - written == GATHERED) {
      write();
    }
  }

  SecurityId security() {
    return security;
  }

  private void write() {
    for (int at = 0; written < size; written++, at += 2) {
      days[written] = (int) (gathered[at] >> Integer.SIZE);
      lines[written] = (int) gathered[at];
      closes[written] = Double.longBitsToDouble(gathered[at + 1]);
    }
  }

  /** By day, with the first row of each. A later one that differs is a conflict. */
  PriceColumn sorted(Consumer<PriceStaging.Conflict> conflicts) {
    write();
    if (ascending) {
      resize(size);
      return this;
    }
    long[] order = new long[size];
    Arrays.setAll(order, i -> ((long) days[i] << Integer.SIZE) + i);
    Arrays.sort(order);
    PriceColumn sorted = new PriceColumn(security, firstFile);
    int first = -1;
    for (long dayAndPosition : order) {
      int i = (int) dayAndPosition;
      if (first < 0 || days[i] != days[first]) {
        first = i;
        sorted.add(file(i), lines[i], days[i], row(i));
      } else if (!row(i).equals(row(first))) {
        conflicts.accept(
            new PriceStaging.Conflict(
                file(i), lines[i], row(i), file(first), lines[first], closes[first], unit(first)));
      }
    }
    return sorted.sorted(conflicts);
  }

  /** The closes in the security's own currency. Without a row, they stay as they are stated. */
  DatedValues closes(SecurityMaster securities, FxRates fx) {
    double[] own = units == null ? closes : closes.clone();
    for (int i = 0; units != null && i < size; i++) {
      CurrencyCode unit = unit(i);
      SecurityRow row = unit == null ? null : securities.nearest(security, day(i)).orElse(null);
      if (unit != null && row != null) {
        own[i] = fx.convert(closes[i], unit, row.currency(), day(i));
      }
    }
    return new DatedValues(days, own);
  }

  DatedValues volumes(int from, int to) {
    return new DatedValues(
        Arrays.copyOfRange(days, from, to),
        volumes == null ? noVolumes(to - from) : Arrays.copyOfRange(volumes, from, to));
  }

  PriceSpans.Span span() {
    return new PriceSpans.Span(day(0), day(size - 1));
  }

  /** Cut as the store cuts them: by file, quarter and unit. */
  List<PriceConversion.StatedRun> statedRuns(long batch, IntFunction<String> fileNames) {
    List<PriceConversion.StatedRun> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; units != null && end <= size; end++) {
      if (end == size || !inOneRun(start, end)) {
        CurrencyCode unit = unit(start);
        if (unit != null) {
          runs.add(
              new PriceConversion.StatedRun(
                  new Sourced<>(batch, fileNames.apply(file(start)), lines[start], security),
                  day(start),
                  day(end - 1),
                  unit));
        }
        start = end;
      }
    }
    return runs;
  }

  private boolean inOneRun(int one, int other) {
    return file(one) == file(other)
        && Objects.equals(unit(one), unit(other))
        && OpenRun.quarterOf(day(one)) == OpenRun.quarterOf(day(other));
  }

  private PriceRow row(int i) {
    return new PriceRow(
        day(i),
        security,
        closes[i],
        volumes == null || Double.isNaN(volumes[i]) ? null : volumes[i],
        unit(i));
  }

  private LocalDate day(int i) {
    return LocalDate.ofEpochDay(days[i]);
  }

  private int file(int i) {
    return firstFile + (files == null ? 0 : files[i]);
  }

  private @Nullable CurrencyCode unit(int i) {
    return units == null ? null : units[i];
  }

  private void resize(int length) {
    capacity = length;
    days = Arrays.copyOf(days, length);
    lines = Arrays.copyOf(lines, length);
    closes = Arrays.copyOf(closes, length);
    files = files == null ? null : Arrays.copyOf(files, length);
    volumes = volumes == null ? null : Arrays.copyOf(volumes, length);
    units = units == null ? null : Arrays.copyOf(units, length);
  }

  private static double[] noVolumes(int length) {
    double[] none = new double[length];
    Arrays.fill(none, Double.NaN);
    return none;
  }
}
