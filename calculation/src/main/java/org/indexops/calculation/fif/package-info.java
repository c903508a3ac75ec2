/**
 * The Foreign Inclusion Factor: the part of a security that foreign investors can buy, rounded as
 * the Standard methodology prescribes.
 */
@NullMarked
package org.indexops.calculation.fif;

import org.jspecify.annotations.NullMarked;
