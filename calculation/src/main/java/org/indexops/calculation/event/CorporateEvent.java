package org.indexops.calculation.event;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** A confirmed event. {@code date} is its ex-date, or the close at which it is implemented. */
public record CorporateEvent(
    String id,
    SecurityId security,
    LocalDate date,
    @Nullable LocalDate announcedOn,
    EventTerms terms) {}
