package org.indexops.db.schedule;

import java.time.LocalDate;

/** Leave to take every step up to the end of a day, approving automatically. */
public record Backfill(LocalDate until, boolean acceptPriceMoves) {}
