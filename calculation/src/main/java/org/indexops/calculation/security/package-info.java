/**
 * What is known about a security on a date: its ids and codes, and the dated rows of the {@link
 * org.indexops.calculation.security.SecurityMaster}.
 */
@NullMarked
package org.indexops.calculation.security;

import org.jspecify.annotations.NullMarked;
