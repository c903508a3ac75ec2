package org.indexops.db;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jooq.Field;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;

/** COPY's binary format, in which neither side prints or parses a number or a date. */
public final class BinaryRows {
  private static final byte[] HEADER =
      "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final long POSTGRES_EPOCH = LocalDate.of(2000, 1, 1).toEpochDay();
  private static final Set<Class<?>> TYPES =
      Set.of(
          String.class,
          Double.class,
          Long.class,
          Integer.class,
          LocalDate.class,
          BigDecimal.class,
          Boolean.class);
  private static final short NEGATIVE = 0x4000;

  private final CopyIn copy;
  private final Map<BigDecimal, byte[]> decimals = new HashMap<>();
  private ByteBuffer chunk = ByteBuffer.allocate(1 << 16).put(HEADER);

  BinaryRows(CopyIn copy) {
    this.copy = copy;
  }

  static boolean canWrite(Field<?> column) {
    return TYPES.contains(column.getType());
  }

  /** Starts a row of so many values. */
  public BinaryRows row(int columns) {
    room(Short.BYTES).putShort((short) columns);
    return this;
  }

  public BinaryRows add(int value) {
    sized(Integer.BYTES).putInt(value);
    return this;
  }

  public BinaryRows add(long value) {
    sized(Long.BYTES).putLong(value);
    return this;
  }

  public BinaryRows add(double value) {
    sized(Double.BYTES).putDouble(value);
    return this;
  }

  /** The value's class must be its column's. */
  public BinaryRows add(@Nullable Object value) {
    if (value == null) {
      room(Integer.BYTES).putInt(-1);
    } else if (value instanceof String text) {
      bytes(text.getBytes(StandardCharsets.UTF_8));
    } else if (value instanceof Double number) {
      add(number.doubleValue());
    } else if (value instanceof LocalDate day) {
      add(Math.toIntExact(day.toEpochDay() - POSTGRES_EPOCH));
    } else if (value instanceof Long number) {
      add(number.longValue());
    } else if (value instanceof Integer number) {
      add(number.intValue());
    } else if (value instanceof BigDecimal number) {
      // Free floats and FIFs repeat.
      bytes(
          decimals.size() < 10_000
              ? decimals.computeIfAbsent(number, BinaryRows::numeric)
              : numeric(number));
    } else {
      sized(1).put((byte) ((Boolean) value ? 1 : 0));
    }
    return this;
  }

  public BinaryRows addEpochDays(int count, IntUnaryOperator day) {
    return addIntegers(Oid.DATE, count, i -> Math.toIntExact(day.applyAsInt(i) - POSTGRES_EPOCH));
  }

  public BinaryRows addIntegers(int count, IntUnaryOperator value) {
    return addIntegers(Oid.INT4, count, value);
  }

  /** NaN stands for null, and an array of nothing else is null itself. */
  public BinaryRows addDoubles(int count, IntToDoubleFunction value) {
    int present = 0;
    for (int i = 0; i < count; i++) {
      present += Double.isNaN(value.applyAsDouble(i)) ? 0 : 1;
    }
    if (present == 0) {
      return add(null);
    }
    ByteBuffer out = array(Oid.FLOAT8, count, present < count, Double.BYTES * present);
    for (int i = 0; i < count; i++) {
      double next = value.applyAsDouble(i);
      if (Double.isNaN(next)) {
        out.putInt(-1);
      } else {
        out.putInt(Double.BYTES).putDouble(next);
      }
    }
    return this;
  }

  private BinaryRows addIntegers(int type, int count, IntUnaryOperator value) {
    ByteBuffer out = array(type, count, false, Integer.BYTES * count);
    for (int i = 0; i < count; i++) {
      out.putInt(Integer.BYTES).putInt(value.applyAsInt(i));
    }
    return this;
  }

  /**
   * One dimension, whether it has nulls, the elements' type, their count, and a lower bound of 1.
   */
  private ByteBuffer array(int type, int count, boolean nulls, int valueBytes) {
    return sized(Integer.BYTES * (5 + count) + valueBytes)
        .putInt(1)
        .putInt(nulls ? 1 : 0)
        .putInt(type)
        .putInt(count)
        .putInt(1);
  }

  void end() {
    row(-1);
    send();
  }

  private static byte[] numeric(BigDecimal value) {
    int scale = Math.max(0, value.scale());
    int groupsAfterPoint = (scale + 3) / 4;
    String plain = value.abs().movePointRight(4 * groupsAfterPoint).toBigIntegerExact().toString();
    String digits = "0".repeat(Math.floorMod(-plain.length(), 4)) + plain;
    int groups = digits.length() / 4;
    // Digits in base 10,000, after their count, the power of the first, the sign and the scale.
    ByteBuffer bytes =
        ByteBuffer.allocate(Short.BYTES * (4 + groups))
            .putShort((short) groups)
            .putShort((short) (groups - groupsAfterPoint - 1))
            .putShort(value.signum() < 0 ? NEGATIVE : 0)
            .putShort((short) scale);
    for (int i = 0; i < digits.length(); i += 4) {
      bytes.putShort((short) Integer.parseInt(digits, i, i + 4, 10));
    }
    return bytes.array();
  }

  private void bytes(byte[] value) {
    sized(value.length).put(value);
  }

  private ByteBuffer sized(int length) {
    return room(Integer.BYTES + length).putInt(length);
  }

  private ByteBuffer room(int bytes) {
    if (chunk.remaining() < bytes) {
      send();
      chunk = chunk.capacity() < bytes ? ByteBuffer.allocate(bytes) : chunk;
    }
    return chunk;
  }

  @SuppressWarnings("ByteBufferBackingArray") // Allocated here, so the array is exactly the buffer.
  private void send() {
    try {
      copy.writeToCopy(chunk.array(), 0, chunk.position());
      chunk.clear();
    } catch (SQLException e) {
      throw new DataAccessException("Cannot copy rows into the store", e);
    }
  }
}
