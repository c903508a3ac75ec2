package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A level as another calculator gives it.
 *
 * @param currency null for the index's first
 * @param variant null for the price level, or an overlay's only one
 */
public record OtherLevel(
    IndexId index,
    LocalDate date,
    @Nullable SeriesCurrency currency,
    @Nullable Variant variant,
    double level) {}
