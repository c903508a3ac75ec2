/** How a cell's text becomes a value. A form that could be misread is refused. */
@NullMarked
package org.indexops.intake.cell;

import org.jspecify.annotations.NullMarked;
