package org.indexops.intake.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.Line;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file a second time, only when a cell is ambiguous and only as far as the first cell that
 * settles it. The main reading then holds every other cell to that answer.
 */
record LookAhead(TableSource source, Header header) {
  /** Searches one column's text cells. */
  interface InColumn {
    <T> Optional<T> first(Function<String, @Nullable T> clue);
  }

  /**
   * A workbook's true numbers say nothing about how its texts are spelt, so most searches skip
   * them.
   */
  InColumn in(List<Integer> positions, boolean trueNumbersToo) {
    return new InColumn() {
      @Override
      public <T> Optional<T> first(Function<String, @Nullable T> clue) {
        return search(positions, trueNumbersToo, clue);
      }
    };
  }

  /** Whether nothing in the file hints at decimal commas: neither a number nor the separator. */
  boolean usesPoints() {
    List<Integer> all = header.positions().values().stream().flatMap(List::stream).toList();
    boolean neutral = header.separator() == Lines.Separator.COMMA;
    return !shows(all, DecimalMark.COMMA) && (neutral || shows(all, DecimalMark.POINT));
  }

  private boolean shows(List<Integer> positions, DecimalMark mark) {
    return search(
            positions,
            false,
            text -> DecimalMark.shownBy(Cells.trim(text.replace("%", ""))) == mark ? text : null)
        .isPresent();
  }

  private <T> Optional<T> search(
      List<Integer> positions, boolean trueNumbersToo, Function<String, @Nullable T> clue) {
    try (Lines lines = source.open()) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (line.number() > header.line().number() && header.fits(line) && header.selects(line)) {
          for (int position : positions) {
            T found =
                line.numeric().get(position) && !trueNumbersToo
                    ? null
                    : clue.apply(line.cell(position));
            if (found != null) {
              return Optional.of(found);
            }
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
