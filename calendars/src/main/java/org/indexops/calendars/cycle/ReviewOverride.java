package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Dates that replace the rule's for one review. */
public record ReviewOverride(
    YearMonth period,
    @Nullable LocalDate cutOff,
    @Nullable LocalDate announce,
    @Nullable LocalDate implement) {}
