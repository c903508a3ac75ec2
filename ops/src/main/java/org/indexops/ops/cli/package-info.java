/** One class for each subcommand, and the options that they share. */
@NullMarked
package org.indexops.ops.cli;

import org.jspecify.annotations.NullMarked;
