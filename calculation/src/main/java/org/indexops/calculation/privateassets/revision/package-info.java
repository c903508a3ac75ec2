/**
 * What a publication changes since the one before: restated months and their causes, composition,
 * and series that stop or resume.
 */
@NullMarked
package org.indexops.calculation.privateassets.revision;

import org.jspecify.annotations.NullMarked;
