package org.indexops.calculation.policy;

import java.time.LocalDate;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.security.Gics;
import org.jspecify.annotations.Nullable;

/** A row of {@code eligible_gics}. With no group, the code is no longer eligible. */
public record EligibleGicsRow(
    LocalDate date, MethodologyId methodology, Gics gics, @Nullable InfrastructureGroup group) {}
