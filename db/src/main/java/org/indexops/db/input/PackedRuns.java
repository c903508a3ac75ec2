package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.PRICED_SECURITY;
import static org.indexops.db.jooq.Tables.PRICE_RUN;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.Rows;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Reads every security's prices in force from one day to another, with its last one before them.
 * Each security comes as one row of bytes, so that no price is printed, parsed or boxed on the way.
 */
record PackedRuns(DSLContext sql, long batch, LocalDate from, LocalDate to) {
  private static final int POSTGRES_EPOCH = (int) LocalDate.of(2000, 1, 1).toEpochDay();

  /** The bytes of an array's binary form between its number of dimensions and its length. */
  private static final int FLAGS_AND_TYPE = 2 * Integer.BYTES;

  private static final String OWN_UNIT = "---";

  /** Prices as they were loaded, with the unit of each that may need converting. */
  static final class Stated {
    private final Trades trades;
    private final @Nullable String @Nullable [] units;

    private Stated(Trades trades, @Nullable String @Nullable [] units) {
      this.trades = trades;
      this.units = units;
    }

    Trades converted(SecurityId security, PriceConversion conversion) {
      if (units == null) {
        return trades;
      }
      DatedValues closes = trades.closes();
      int[] days = new int[closes.size()];
      double[] values = new double[closes.size()];
      for (int i = 0; i < days.length; i++) {
        days[i] = closes.epochDay(i);
        values[i] = conversion.convert(security, closes.day(i), closes.value(i), units[i]);
      }
      return new Trades(new DatedValues(days, values), trades.volumes());
    }
  }

  /** In each security's currency. Without volumes, each is NaN. */
  Map<SecurityId, Trades> read(boolean withVolumes) {
    Field<byte[]> runs =
        runs(batch, PRICED_SECURITY.SECURITY_ID, DSL.val(from), DSL.val(to), withVolumes);
    Map<SecurityId, Stated> stated = new HashMap<>();
    Rows.forEach(
        sql,
        tx -> tx.select(PRICED_SECURITY.SECURITY_ID, runs).from(PRICED_SECURITY),
        row -> {
          if (row.value2() != null) {
            stated.put(
                new SecurityId(row.value1()), unpack(ByteBuffer.wrap(row.value2()), withVolumes));
          }
        });
    PriceConversion conversion =
        new PriceConversion(
            sql,
            batch,
            stated.keySet().stream()
                .filter(id -> requireNonNull(stated.get(id)).units != null)
                .toList());
    Map<SecurityId, Trades> trades = new HashMap<>();
    stated.forEach(
        (security, prices) -> trades.put(security, prices.converted(security, conversion)));
    return trades;
  }

  /** One security's prices, for {@link #unpack}. Null if it has none. */
  static Field<byte[]> runs(
      long batch,
      Field<String> security,
      Field<LocalDate> first,
      Field<LocalDate> last,
      boolean withVolumes) {
    // width_bucket is a binary search. The slice starts one early, for the last price before.
    String part = "[width_bucket({2} - 1, {1}) : width_bucket({3}, {1})]";
    Field<byte[]> packed =
        DSL.field(
            "string_agg(int8send({0}) || textsend({6}) || array_send({1}%1$s) || array_send({4}%1$s) || %2$s, '')"
                .formatted(
                    part,
                    withVolumes ? "array_send(coalesce({5}" + part + ", '{}'))" : "''::bytea"),
            byte[].class,
            PRICE_RUN.BATCH_ID,
            PRICE_RUN.DAYS,
            first,
            last,
            PRICE_RUN.CLOSES,
            PRICE_RUN.VOLUMES,
            DSL.coalesce(PriceConversion.unitToConvert(batch), DSL.inline(OWN_UNIT)));
    return DSL.field(
        DSL.select(packed)
            .from(PRICE_RUN)
            .where(
                PRICE_RUN.SECURITY_ID.eq(security),
                PRICE_RUN.BATCH_ID.le(batch),
                Runs.touch(
                    PRICE_RUN.FIRST_DAY,
                    PRICE_RUN.LAST_DAY,
                    Runs.backFrom(security, first, batch),
                    last)));
  }

  static Stated unpack(ByteBuffer bytes, boolean withVolumes) {
    // A price takes at least 20 bytes: a day and a close, each with its length.
    int room = bytes.remaining() / 20;
    long[] batches = new long[room];
    int[] days = new int[room];
    double[] closes = new double[room];
    double[] volumes = new double[room];
    Arrays.fill(volumes, Double.NaN);
    String[] units = null;
    byte[] unit = new byte[OWN_UNIT.length()];
    int size = 0;
    while (bytes.hasRemaining()) {
      long batch = bytes.getLong();
      bytes.get(unit);
      int count = length(bytes);
      Arrays.fill(batches, size, size + count, batch);
      if (unit[0] != OWN_UNIT.charAt(0)) {
        units = units == null ? new String[room] : units;
        Arrays.fill(units, size, size + count, new String(unit, StandardCharsets.US_ASCII));
      }
      for (int i = 0; i < count; i++) {
        bytes.getInt();
        days[size + i] = bytes.getInt() + POSTGRES_EPOCH;
      }
      readDoubles(bytes, closes, size);
      if (withVolumes) {
        readDoubles(bytes, volumes, size);
      }
      size += count;
    }
    int[] kept = inForce(days, batches, size);
    int[] keptDays = new int[kept.length];
    double[] keptCloses = new double[kept.length];
    double[] keptVolumes = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      keptDays[i] = days[kept[i]];
      keptCloses[i] = closes[kept[i]];
      keptVolumes[i] = volumes[kept[i]];
    }
    return new Stated(
        new Trades(new DatedValues(keptDays, keptCloses), new DatedValues(keptDays, keptVolumes)),
        units == null
            ? null
            : Arrays.stream(kept).mapToObj(Arrays.asList(units)::get).toArray(String[]::new));
  }

  /** The position of the latest batch's price for each day, by day. */
  private static int[] inForce(int[] days, long[] batches, int size) {
    int ascending = 1;
    while (ascending < size && days[ascending - 1] < days[ascending]) {
      ascending++;
    }
    if (ascending >= size) {
      return IntStream.range(0, size).toArray();
    }
    SortedMap<Integer, Integer> latest = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      latest.merge(days[i], i, (one, other) -> batches[one] > batches[other] ? one : other);
    }
    return latest.values().stream().mapToInt(position -> position).toArray();
  }

  private static void readDoubles(ByteBuffer bytes, double[] into, int start) {
    int count = length(bytes);
    for (int i = 0; i < count; i++) {
      into[start + i] = bytes.getInt() < 0 ? Double.NaN : bytes.getDouble();
    }
  }

  /** Reads an array's header. An empty array has no dimension, and so no length or lower bound. */
  private static int length(ByteBuffer bytes) {
    int dimensions = bytes.getInt();
    bytes.position(bytes.position() + FLAGS_AND_TYPE);
    if (dimensions == 0) {
      return 0;
    }
    int length = bytes.getInt();
    bytes.getInt();
    return length;
  }
}
