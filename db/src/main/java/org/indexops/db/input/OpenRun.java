package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.BinaryRows;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** One security's prices on their way into {@code price_run}. */
final class OpenRun {
  static final List<Field<?>> COLUMNS =
      List.of(
          PRICE_RUN.BATCH_ID,
          PRICE_RUN.FILE_NO,
          PRICE_RUN.SECURITY_ID,
          PRICE_RUN.FIRST_DAY,
          PRICE_RUN.LAST_DAY,
          PRICE_RUN.DAYS,
          PRICE_RUN.CLOSES,
          PRICE_RUN.VOLUMES,
          PRICE_RUN.LINES,
          PRICE_RUN.CURRENCY);

  /**
   * Day, close, volume and line lie side by side, so that adding a price touches one place in
   * memory.
   */
  private static final int WIDTH = 4;

  private final SecurityId security;
  private final BitSet daysSeen = new BitSet();
  private final int origin;
  private double[] cells = new double[WIDTH];
  private int size;
  private int quarter;
  private @Nullable CurrencyCode currency;

  OpenRun(SecurityId security, int firstDay) {
    this.security = security;
    origin = firstDay;
  }

  /** False if the batch has a price for this day already, in any run or file. */
  boolean claim(int day) {
    int bit = day >= origin ? 2 * (day - origin) : 2 * (origin - day) - 1;
    boolean free = !daysSeen.get(bit);
    daysSeen.set(bit);
    return free;
  }

  boolean takes(PriceRow row) {
    return size == 0
        || (quarter == quarterOf(row.date()) && Objects.equals(currency, row.currency()));
  }

  /** Keeps the days in order, whichever way the file runs. */
  void add(int day, Sourced<PriceRow> price) {
    if (cells.length == WIDTH * size) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    int at = WIDTH * size++;
    for (; at > 0 && cells[at - WIDTH] > day; at -= WIDTH) {
      System.arraycopy(cells, at - WIDTH, cells, at, WIDTH);
    }
    Double volume = price.row().volume();
    cells[at] = day;
    cells[at + 1] = price.row().close();
    cells[at + 2] = volume == null ? Double.NaN : volume;
    cells[at + 3] = price.line();
    quarter = quarterOf(price.row().date());
    currency = price.row().currency();
  }

  /** Writes the prices so far as one row, and starts afresh. */
  void flush(BinaryRows out, long batch, int file) {
    if (size == 0) {
      return;
    }
    out.row(COLUMNS.size())
        .add(batch)
        .add(file)
        .add(security.value())
        .add(LocalDate.ofEpochDay((int) cells[0]))
        .add(LocalDate.ofEpochDay((int) cells[WIDTH * (size - 1)]))
        .addEpochDays(size, i -> (int) cells[WIDTH * i])
        .addDoubles(size, i -> cells[WIDTH * i + 1])
        .addDoubles(size, i -> cells[WIDTH * i + 2])
        .addIntegers(size, i -> (int) cells[WIDTH * i + 3])
        .add(Nullables.map(currency, CurrencyCode::code));
    size = 0;
  }

  static int quarterOf(LocalDate day) {
    return 4 * day.getYear() + (day.getMonthValue() - 1) / 3;
  }
}
