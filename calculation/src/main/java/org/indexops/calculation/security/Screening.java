package org.indexops.calculation.security;

/**
 * The columns of a {@code securities} row that only GIMI's edition 2026 reads.
 *
 * @param unlistedShares of the company's unlisted classes, which are valued at this security's
 *     price
 * @param conversionFactor the shares of this security that one unlisted share is worth
 * @param files10k whether a United States company files Forms 10-K and 10-Q
 * @param reincorporated whether the row's country comes of a reincorporation
 */
public record Screening(
    double unlistedShares,
    double conversionFactor,
    Restriction restriction,
    boolean files10k,
    boolean taxedAsPartnership,
    boolean reincorporated) {
  public static final Screening UNSTATED =
      new Screening(0, 1, Restriction.NONE, true, false, false);
}
