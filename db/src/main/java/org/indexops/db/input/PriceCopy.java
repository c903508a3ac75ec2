package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** Prices in COPY's binary format, in which neither side prints or parses a number or a date. */
final class PriceCopy {
  private static final byte[] HEADER =
      "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final long POSTGRES_EPOCH = LocalDate.of(2000, 1, 1).toEpochDay();
  private static final int LONGEST_ROW_WITHOUT_ID = 80;

  private final ByteBuffer chunk = ByteBuffer.allocate(1 << 16).put(HEADER);
  private final CopyIn copy;
  private final int file;
  private final boolean staged;

  private PriceCopy(CopyIn copy, int file, boolean staged) {
    this.copy = copy;
    this.file = file;
    this.staged = staged;
  }

  static long intoStaging(DSLContext sql, int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    return run(sql, file, true, source);
  }

  static long intoStore(DSLContext sql, int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    return run(sql, file, false, source);
  }

  private static long run(
      DSLContext sql, int file, boolean staged, Consumer<Consumer<Sourced<PriceRow>>> source) {
    String columns =
        Stream.of(
                PRICE.FILE_NO,
                PRICE.LINE,
                PRICE.DAY,
                PRICE.SECURITY_ID,
                PRICE.CLOSE,
                PRICE.VOLUME,
                PRICE.BATCH_ID)
            .limit(width(staged))
            .map(column -> sql.render(column.getUnqualifiedName()))
            .collect(Collectors.joining(", "));
    String statement =
        "copy %s (%s) from stdin (format binary)"
            .formatted(sql.render(staged ? STAGED_PRICE : PRICE), columns);
    return sql.connectionResult(
        connection -> {
          CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
          try {
            PriceCopy rows = new PriceCopy(copy, file, staged);
            source.accept(rows::add);
            rows.chunk.putShort((short) -1);
            rows.send();
            return copy.endCopy();
          } finally {
            if (copy.isActive()) {
              copy.cancelCopy();
            }
          }
        });
  }

  /** Staging has no column for the batch. */
  private static short width(boolean staged) {
    return (short) (staged ? 6 : 7);
  }

  private void add(Sourced<PriceRow> price) {
    PriceRow row = price.row();
    byte[] id = row.security().value().getBytes(StandardCharsets.UTF_8);
    if (chunk.remaining() < id.length + LONGEST_ROW_WITHOUT_ID) {
      send();
    }
    chunk.putShort(width(staged));
    chunk.putInt(Integer.BYTES).putInt(file);
    chunk.putInt(Integer.BYTES).putInt(price.line());
    chunk.putInt(Integer.BYTES).putInt((int) (row.date().toEpochDay() - POSTGRES_EPOCH));
    chunk.putInt(id.length).put(id);
    chunk.putInt(Double.BYTES).putDouble(row.close());
    Double volume = row.volume();
    if (volume == null) {
      chunk.putInt(-1);
    } else {
      chunk.putInt(Double.BYTES).putDouble(volume);
    }
    if (!staged) {
      chunk.putInt(Long.BYTES).putLong(price.batch());
    }
  }

  private void send() {
    try {
      copy.writeToCopy(chunk.array(), 0, chunk.position());
      chunk.clear();
    } catch (SQLException e) {
      throw new DataAccessException("Cannot copy prices", e);
    }
  }
}
