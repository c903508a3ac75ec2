package org.indexops.intake.file;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.Skipped;
import org.indexops.intake.cell.Line;
import org.jspecify.annotations.Nullable;

/** The rows under a header: which are data, which are notes, and which are neither. */
final class TableBody {
  private final TableSource source;
  private final Header header;
  private final Faults faults;
  private final Predicate<Line> isData;
  private @Nullable Line footer;
  private int footerRows;
  private long filteredOut;
  private boolean apart;

  /** {@code isData} says whether a row would be sound as a row of the table. */
  TableBody(TableSource source, Header header, Faults faults, Predicate<Line> isData) {
    this.source = source;
    this.header = header;
    this.faults = faults;
    this.isData = isData;
  }

  /** Sorting a sheet can move its headings down among the rows. */
  void checkTitles() {
    header.titles().stream()
        .filter(isData)
        .forEach(
            title ->
                faults.add(
                    whole(
                        title,
                        "is a row of data above the column names on line "
                            + header.line().number()
                            + "; expected it below them")));
  }

  /** Whether the next row of the file is one to parse. */
  boolean admits(Line line) {
    if (line.isBlank()) {
      apart = true;
      return false;
    }
    // Files joined end to end repeat their headings.
    if (line.cells().equals(header.line().cells())) {
      return false;
    }
    if (Footer.couldHold(line, apart, header.named()) && !isData.test(line)) {
      footerRows = footer == null ? 1 : footerRows + 1;
      footer = footer == null ? line : footer;
      apart = true;
      return false;
    }
    apart = false;
    if (footer != null) {
      faults.add(
          whole(footer, "expected a row of data; notes and totals may only follow the last one"));
      footer = null;
    }
    if (!header.fits(line)) {
      faults.add(
          whole(
              line,
              "expected %s values, as in the header, not %s"
                  .formatted(header.named(), line.cells().size())));
      return false;
    }
    boolean selected = header.selects(line);
    filteredOut += selected ? 0 : 1;
    return selected;
  }

  void end() {
    if (footer != null) {
      // A vendor's notes differ from day to day only in their figures.
      faults.warn(
          InputWarning.Kind.FOOTER,
          source.feed().table().code(),
          whole(
              footer,
              "ignored as a footer, with all that follows (%s in all)".formatted(rows(footerRows))),
          footerRows + " " + String.join(" ", footer.filled()).replaceAll("[\\d.,]+", ""));
    }
    if (filteredOut > 0) {
      faults.skip(
          new Skipped(
              source.name(),
              Skipped.Reason.FILTERED_ROWS,
              "%s left out of %s by \"only\" or \"except\" in feeds.yaml"
                  .formatted(rows(filteredOut), source.feed().table().code())));
    }
  }

  private static String rows(long count) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? "row" : "rows");
  }

  private Fault whole(Line line, String message) {
    Lines.Separator separator =
        Objects.requireNonNullElse(header.separator(), Lines.Separator.COMMA);
    return new Fault(
        source.name(),
        line.number(),
        null,
        String.join("" + separator.sign, line.cells()),
        message);
  }
}
