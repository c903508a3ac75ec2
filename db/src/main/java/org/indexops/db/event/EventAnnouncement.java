package org.indexops.db.event;

import java.time.Instant;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.index.IndexId;

/**
 * One thing that a family's clients were told.
 *
 * @param status how sure they were told the event is
 * @param described this announcement or an earlier one came with a descriptive notice
 * @param at on the business clock
 */
public record EventAnnouncement(
    IndexId family,
    EventOutline event,
    EventStatus status,
    EventStage stage,
    boolean late,
    boolean described,
    String effect,
    Instant at) {}
