/** What an approver reads before signing a review, a quarter, a correction or a definition. */
@NullMarked
package org.indexops.reports.summary;

import org.jspecify.annotations.NullMarked;
