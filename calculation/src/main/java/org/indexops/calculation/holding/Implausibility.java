package org.indexops.calculation.holding;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.indexops.calculation.review.ProForma;

/** Inputs that are allowed, but more often wrong than right. */
public final class Implausibility {
  private static final int STALE_AFTER_DAYS = 30;
  private static final double SHARE_JUMP = 2;

  private Implausibility() {}

  /** Members that have not been priced for a month. */
  public static List<Warning> stalePrices(FamilyState state) {
    return state.marks().quotes().entrySet().stream()
        .filter(mark -> !mark.getValue().date().plusDays(STALE_AFTER_DAYS).isAfter(state.date()))
        .sorted(Map.Entry.comparingByKey())
        .map(
            mark ->
                new Warning(
                    mark.getValue().date().plusDays(STALE_AFTER_DAYS),
                    Warning.Kind.STALE_PRICE,
                    mark.getKey() + " " + mark.getValue().date(),
                    "%s is held at its price of %s, and has had none for %s days or more."
                        .formatted(mark.getKey(), mark.getValue().date(), STALE_AFTER_DAYS)))
        .toList();
  }

  /** Members whose shares a review would more than double or halve. */
  public static List<Warning> shareJumps(LocalDate cutOff, List<ProForma.Revision> revisions) {
    return revisions.stream()
        .filter(
            revision ->
                revision.after().shares() > SHARE_JUMP * revision.before().shares()
                    || revision.before().shares() > SHARE_JUMP * revision.after().shares())
        .map(
            revision ->
                new Warning(
                    cutOff,
                    Warning.Kind.SHARE_JUMP,
                    revision.security().value(),
                    String.format(
                        Locale.ROOT,
                        "The review takes the shares of %s from %,.0f to %,.0f, and no event explains it.",
                        revision.security(),
                        revision.before().shares(),
                        revision.after().shares())))
        .toList();
  }
}
