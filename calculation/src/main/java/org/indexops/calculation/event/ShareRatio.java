package org.indexops.calculation.event;

/** So many new shares for so many held. */
public record ShareRatio(double newShares, double oldShares) {
  public double perShare() {
    return newShares / oldShares;
  }
}
