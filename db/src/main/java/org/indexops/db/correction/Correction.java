package org.indexops.db.correction;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;

/**
 * A load that changed inputs of a family's published days.
 *
 * @param firstDay the earliest day that it can affect
 * @param lastDay the last day published when it was opened
 * @param loadedBy none of these may decide it
 * @param inherits it also stands for an earlier correction, which it overtook
 */
public record Correction(
    IndexId family,
    int number,
    long batch,
    LocalDate firstDay,
    LocalDate lastDay,
    List<String> loadedBy,
    boolean inherits) {
  /** How a correction ended. */
  public enum Outcome implements Coded {
    RESTATED,
    NOT_RESTATED,
    /** No level was wrong yet, but a holding was. */
    HOLDINGS_ADJUSTED,
    NO_EFFECT,
    OVERTAKEN
  }

  /** {@code lastDay} is the last day that was published by then. */
  public record Settled(Outcome outcome, LocalDate lastDay) {}

  /** The approver's word, or in a backfill the system's. */
  public record Decided(Choice choice, String actor, String reason) {}

  /** Such as {@code correction/WORLD/3}. */
  public String label() {
    return "%s/%s/%s".formatted(CycleKind.CORRECTION.code(), family, number);
  }
}
