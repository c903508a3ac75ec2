package org.indexops.calculation.rulebook;

import org.indexops.calendars.cycle.Coded;

/**
 * A series calculated from one series of its parent. Its currency is the index's only one.
 *
 * @param variant which of the parent's levels it follows
 */
public record Overlay(ReturnVariant variant, Formula formula) {
  /** The variants of a level, spelt as they are in results. */
  public enum ReturnVariant implements Coded {
    PRICE,
    GROSS,
    NET
  }

  /** What it does to the parent's return. */
  public sealed interface Formula {}

  /** Takes off a fraction of the level each year. */
  public record Decrement(double rate) implements Formula {}

  /** Takes off a number of index points each year. */
  public record DecrementPoints(double points) implements Formula {}

  /** Sells a fraction of each other currency one month forward. */
  public record Hedge(double ratio) implements Formula {}
}
