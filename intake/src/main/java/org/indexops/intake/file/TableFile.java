package org.indexops.intake.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.Failures;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.cell.Column;
import org.indexops.intake.cell.InputRow;
import org.indexops.intake.cell.Line;
import org.indexops.intake.table.InputTable;

/** Streams one file of one table, as the {@code feeds.yaml} beside it says if there is one. */
public final class TableFile {
  private final TableSource source;
  private final Faults faults;
  private long count;

  public TableFile(Path path, InputTable<?> table, Faults faults) {
    this.source = TableSource.of(path, table);
    this.faults = faults;
  }

  /**
   * Passes on each sound row, records a fault for each other, and returns how many there are in
   * all.
   */
  public <T> long read(long batch, Function<InputRow, T> parser, Consumer<Sourced<T>> rows) {
    try (Lines lines = source.open()) {
      read(
          lines,
          parser,
          (line, value) -> rows.accept(new Sourced<>(batch, source.name(), line.number(), value)));
    } catch (UnreadableException e) {
      faults.add(e.in(source.name()));
    } catch (IOException | UncheckedIOException e) {

      faults.add(
          Fault.inFile(
              source.name(),
              "expected a whole, readable file of the kind that its name says (%s)"
                  .formatted(Failures.describe(e))));
    }
    if (source.text().assumedWestern()) {
      faults.warn(
          Fault.inFile(
              source.name(),
              "is not UTF-8, so it was read as windows-1252; \"encoding\" in feeds.yaml confirms or changes that"));
    }
    return count;
  }

  private <T> void read(Lines lines, Function<InputRow, T> parser, BiConsumer<Line, T> rows)
      throws IOException {
    long faultsBefore = faults.count();
    Header header = Header.find(lines, source);
    new IgnoredColumns(source, header, faults).report();
    for (String sheet : lines.unreadSheets(source)) {
      faults.warn(
          InputWarning.about(
              InputWarning.Kind.SHEET_NOT_READ,
              source.name().replaceAll("\\d+", "*"),
              Fault.inFile(
                  source.name(),
                  "its sheet \"%s\" is not read; a workbook gives one sheet, or those that \"sheet\" names in feeds.yaml"
                      .formatted(sheet))));
    }
    boolean any = false;
    Map<String, Column> columns = source.columns(header);
    Map<String, Column> onTrial = source.columns(header);
    TableBody body =
        new TableBody(
            source, header, faults, line -> header.fits(line) && isSound(line, onTrial, parser));
    body.checkTitles();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (body.admits(line)) {
        count++;
        for (InputRow row : rowsOf(line, columns, faults)) {
          any = true;
          T value = parser.apply(row);
          if (row.isSound()) {
            rows.accept(line, value);
          }
        }
      }
      requireWithinLimits(line, faults.count() - faultsBefore);
    }
    body.end();
    if (!any && faults.count() == faultsBefore) {
      faults.warn(
          InputWarning.Kind.NO_ROWS,
          Fault.inFile(
              source.name(),
              header.filters().isEmpty()
                  ? "has its column names, but gives no rows"
                  : "has no row that passes \"only\" and \"except\" in feeds.yaml"),
          null);
    }
  }

  private List<InputRow> rowsOf(Line line, Map<String, Column> columns, Faults found) {
    InputRow row = new InputRow(source.name(), columns, line, found);
    CurrencyCode base = source.feed().ratesPer();
    return base == null ? source.feed().table().rowsOf(row) : WideRates.expand(row, base);
  }

  private <T> boolean isSound(
      Line line, Map<String, Column> columns, Function<InputRow, T> parser) {
    Faults found = new Faults();
    return !rowsOf(line, columns, found).stream().map(parser).toList().isEmpty() && found.isEmpty();
  }

  private void requireWithinLimits(Line line, long faultsFound) {
    long most = Limits.rows(source.feed().table());
    if (line.number() > most) {
      throw new UnreadableException(
          line.number(),
          String.format(Locale.ROOT, "expected at most %,d lines in one file", most));
    }
    if (faultsFound >= Limits.FAULTS_PER_FILE) {
      throw new UnreadableException(line.number(), "has too many faults to read on");
    }
  }
}
