/**
 * The demonstration's synthetic world, and rehearsals: a live service on a clock that people move.
 */
@NullMarked
package org.indexops.ops.demo;

import org.jspecify.annotations.NullMarked;
