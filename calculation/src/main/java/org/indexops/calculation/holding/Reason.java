package org.indexops.calculation.holding;

import org.jspecify.annotations.Nullable;

/**
 * Why something was decided, in the words that notices and the audit trail share.
 *
 * @param rule the code of a {@link Rule}
 * @param figure what was measured, if anything was
 */
public record Reason(
    String rule, String text, @Nullable Double figure, @Nullable Double threshold) {}
