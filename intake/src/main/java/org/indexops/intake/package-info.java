/**
 * Reads an input folder, checks it, and stores it as one batch or not at all. This package has what
 * a load tells its caller: faults, warnings and a summary.
 *
 * <p>Start at {@code load.Loader}. It takes each table that {@code table} declares, has {@code
 * file} turn its files into rows of {@code cell}s, and has {@code check} judge the result. {@code
 * yaml} reads the definitions and settings.
 */
@NullMarked
package org.indexops.intake;

import org.jspecify.annotations.NullMarked;
