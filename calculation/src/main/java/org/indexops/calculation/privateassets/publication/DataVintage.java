package org.indexops.calculation.privateassets.publication;

import org.indexops.calculation.privateassets.asset.Dataset;

/**
 * The data behind one publication.
 *
 * @param frozen whether it gave only that publication's own quarter, and not the whole history
 */
public record DataVintage(Dataset data, boolean frozen) {}
