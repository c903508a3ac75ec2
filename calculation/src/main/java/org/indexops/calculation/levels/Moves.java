package org.indexops.calculation.levels;

/** What one share of each security did in a day, in US dollars, by slot. */
final class Moves {
  /** P(t-1) / FX(t-1). */
  final double[] initial;

  /** P(t) · PAF / FX(t). */
  final double[] adjusted;

  /** D / FX(t). */
  final double[] gross;

  /** The same after tax, less the tax on large special dividends. */
  final double[] net;

  /** FX(t) / FX(t-1), which takes the rate's move out again. */
  final double[] local;

  /** What the shares that it became are worth. */
  final double[] closing;

  Moves(int slots) {
    initial = new double[slots];
    adjusted = new double[slots];
    gross = new double[slots];
    net = new double[slots];
    local = new double[slots];
    closing = new double[slots];
  }
}
