package org.indexops.intake.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.PriceRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.PlainNumber;
import org.indexops.intake.table.InputTables;
import org.jspecify.annotations.Nullable;

/**
 * The short way through a file of prices that is spelt exactly as the contract has it. It finds no
 * faults: a file with anything else in it, on any line, is left to {@link TableFile}.
 */
public final class PlainPrices {
  private static final String HEADER = "date,security_id,close";
  private static final String HEADER_WITH_VOLUME = HEADER + ",volume";
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.:/-]*");

  private final Path file;
  private final ByteCache<LocalDate> dates = new ByteCache<>(Cells.DATE.parser());
  private final ByteCache<SecurityId> ids = new ByteCache<>(this::newId);
  private final byte[] bytes = new byte[1 << 16];
  private final Map<Integer, PriceRow> firstByLine = new LinkedHashMap<>();
  private boolean volumes;
  private boolean idIsNew;

  private PlainPrices(Path file) {
    this.file = file;
  }

  /**
   * Passes on every row, or passes on none and is false. {@code firsts} hears each security's first
   * row.
   */
  public static boolean read(
      Path file, long batch, Consumer<Sourced<PriceRow>> rows, Consumer<Sourced<PriceRow>> firsts) {
    String name = String.valueOf(file.getFileName());
    if (!name.endsWith(".csv") || Files.exists(file.resolveSibling(FeedsFile.NAME))) {
      return false;
    }
    PlainPrices prices = new PlainPrices(file);
    if (prices.scan(null) <= 0) {
      return false;
    }
    prices.firstByLine.forEach((line, row) -> firsts.accept(new Sourced<>(batch, name, line, row)));
    long count = prices.scan((row, line) -> rows.accept(new Sourced<>(batch, name, line, row)));
    if (count < 0) {
      throw new BadInputException(
          Fault.inFile(name, "changed while it was read; load it again once it is complete"));
    }
    return true;
  }

  /** The number of rows, or -1 at the first that is not plain. */
  private long scan(@Nullable ObjIntConsumer<PriceRow> rows) {
    try (InputStream in = FileBytes.open(file)) {
      int line = 0;
      int kept = 0;
      for (int count = fill(in, 0); count > 0; count = fill(in, kept)) {
        int size = kept + count;
        int start = 0;
        for (int end = next('\n', 0, size); end < size; end = next('\n', start, size)) {
          int stop = end > start && bytes[end - 1] == '\r' ? end - 1 : end;
          if (!(++line == 1 ? isHeader(stop) : isRow(start, stop, line, rows))
              || line > Limits.rows(InputTables.PRICES)) {
            return -1;
          }
          start = end + 1;
        }
        kept = size - start;
        System.arraycopy(bytes, start, bytes, 0, kept);
      }
      return kept == 0 ? line - 1 : -1;
    } catch (IOException | UnreadableException e) {
      return -1;
    }
  }

  private int fill(InputStream in, int from) throws IOException {
    return in.readNBytes(bytes, from, bytes.length - from);
  }

  private boolean isHeader(int end) {
    String header = new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
    volumes = header.equals(HEADER_WITH_VOLUME);
    return volumes || header.equals(HEADER);
  }

  private boolean isRow(int start, int end, int line, @Nullable ObjIntConsumer<PriceRow> rows) {
    int afterDate = next(',', start, end);
    int afterId = next(',', afterDate + 1, end);
    int afterClose = volumes ? next(',', afterId + 1, end) : end;
    if (afterId >= end || (volumes && afterClose >= end)) {
      return false;
    }
    LocalDate date = dates.find(bytes, start, afterDate);
    SecurityId id = ids.find(bytes, afterDate + 1, afterId);
    double close = PlainNumber.parse(bytes, afterId + 1, afterClose);
    Double volume =
        afterClose + 1 < end ? Double.valueOf(PlainNumber.parse(bytes, afterClose + 1, end)) : null;
    boolean plain = date != null && id != null && close > 0 && (volume == null || volume >= 0);
    if (plain && (rows != null || idIsNew)) {
      PriceRow row = new PriceRow(requireNonNull(date), requireNonNull(id), close, volume);
      if (rows == null) {
        firstByLine.put(line, row);
      } else {
        rows.accept(row, line);
      }
      idIsNew = false;
    }
    return plain;
  }

  private @Nullable SecurityId newId(String text) {
    idIsNew = true;
    return ID.matcher(text).matches() ? Cells.SECURITY.parser().apply(text) : null;
  }

  /** At or past {@code end} if there is none. */
  private int next(char sign, int from, int end) {
    int at = from;
    while (at < end && bytes[at] != sign) {
      at++;
    }
    return at;
  }
}
