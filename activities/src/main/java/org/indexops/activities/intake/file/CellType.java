package org.indexops.activities.intake.file;

import java.util.function.Function;

/**
 * A kind of value in a cell.
 *
 * @param parser says what it expected in an IllegalArgumentException
 * @param standIn replaces a bad cell so that the rest of its row can be checked; the row is dropped
 */
public record CellType<T>(Function<String, T> parser, T standIn) {}
