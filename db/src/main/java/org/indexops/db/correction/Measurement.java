package org.indexops.db.correction;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.correction.Choice;
import org.jspecify.annotations.Nullable;

/**
 * What recalculating the days after {@code startDay}, up to {@code lastDay}, showed.
 *
 * @param levelsSha256 of the recalculated levels: a decision is about exactly these
 * @param proposal null if no level is affected
 * @param wildMoves price moves that would have held a close, and that nobody has seen before
 */
public record Measurement(
    LocalDate startDay,
    LocalDate lastDay,
    String levelsSha256,
    @Nullable Choice proposal,
    String grounds,
    List<String> wildMoves) {}
