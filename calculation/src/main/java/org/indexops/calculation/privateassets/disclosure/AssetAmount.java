package org.indexops.calculation.privateassets.disclosure;

import java.util.List;

/**
 * What an asset adds to the figures of its segments.
 *
 * @param portfolio numbered from 0
 * @param assets how many it counts for in the minimum numbers: 0 if it has no weight in the figure
 * @param amount its part of a sum that is itself published; for a return, its equity value again
 */
public record AssetAmount(
    List<PrivateSegment> segments, int portfolio, int assets, double equity, double amount) {}
