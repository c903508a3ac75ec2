package org.indexops.calculation.privateassets.revision;

import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.publication.Publication;

/** A publication with the data that it was calculated from. */
public record Edition(Publication publication, Dataset data) {}
