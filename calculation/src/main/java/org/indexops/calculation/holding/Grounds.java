package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a change rests on. {@code announced} is empty where the inputs do not say. */
public record Grounds(Cause cause, @Nullable LocalDate announced, Reason reason) {}
