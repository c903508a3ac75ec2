/**
 * What an index is: its {@link org.indexops.calculation.index.IndexDefinition}, its {@link
 * org.indexops.calculation.index.Family} and that family's {@link
 * org.indexops.calculation.index.Timetable}.
 */
@NullMarked
package org.indexops.calculation.index;

import org.jspecify.annotations.NullMarked;
