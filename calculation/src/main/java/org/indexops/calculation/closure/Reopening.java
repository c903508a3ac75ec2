package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.Optional;

/**
 * When a closed market's review changes go ahead.
 *
 * @param firstDay the first business day on which it trades again
 * @param implement that day, or {@code reopen_lag} trading days later; empty while that is unknown
 */
public record Reopening(LocalDate firstDay, Optional<LocalDate> implement) {}
