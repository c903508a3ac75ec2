/**
 * Reads YAML, and {@code indexes.yaml} with it. It works on YAML's nodes, not on the values that a
 * loader would guess, so faults have lines and the ids {@code 005930} and {@code NO} stay text.
 */
@NullMarked
package org.indexops.intake.yaml;

import org.jspecify.annotations.NullMarked;
