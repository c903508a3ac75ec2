package org.indexops.calculation.gimi;

import java.util.List;

/**
 * The equity universe of the covered markets. Whoever makes it records in the selection why each
 * other listed security is outside.
 *
 * @param companies at the review's prices
 * @param forMinimumSize as they stood on the day that sets the minimum size
 */
record Universe(List<Company> companies, List<Company> forMinimumSize) {}
