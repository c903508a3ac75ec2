package org.indexops.intake.cell;

import java.util.function.Function;

/**
 * A kind of value in a cell.
 *
 * @param parser gets ISO dates and plain numbers, however the file spells them, and says what it
 *     expected in an IllegalArgumentException
 * @param standIn replaces a bad cell so that the rest of its row can be checked; the row is dropped
 */
public record CellType<T>(Function<String, T> parser, T standIn, Notation notation) {
  /** With the notation that suits the stand-in's type. */
  public CellType(Function<String, T> parser, T standIn) {
    this(parser, standIn, Notation.of(standIn));
  }
}
