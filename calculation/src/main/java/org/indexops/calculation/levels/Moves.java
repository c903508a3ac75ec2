package org.indexops.calculation.levels;

/** What one share of each security did in a day, in US dollars, by slot. */
final class Moves {
  /** P(t-1) / FX(t-1). */
  final double[] initial;

  /** P(t) · PAF / FX(t). */
  final double[] adjusted;

  /** FX(t) / FX(t-1), which takes the rate's move out again. */
  final double[] local;

  /** Whether more happened than a new close. The arrays below count only where it did. */
  final boolean[] eventful;

  /** D / FX(t). */
  final double[] gross;

  /** The same after tax, less the tax on large special dividends. */
  final double[] net;

  /** What the shares that it became are worth. */
  final double[] closing;

  void copy(Moves other) {
    int slots = initial.length;
    System.arraycopy(other.initial, 0, initial, 0, slots);
    System.arraycopy(other.adjusted, 0, adjusted, 0, slots);
    System.arraycopy(other.local, 0, local, 0, slots);
    System.arraycopy(other.eventful, 0, eventful, 0, slots);
  }

  Moves(int slots) {
    initial = new double[slots];
    adjusted = new double[slots];
    local = new double[slots];
    eventful = new boolean[slots];
    gross = new double[slots];
    net = new double[slots];
    closing = new double[slots];
  }
}
