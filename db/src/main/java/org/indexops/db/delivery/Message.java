package org.indexops.db.delivery;

import java.time.Instant;
import org.indexops.calculation.index.IndexId;
import org.jspecify.annotations.Nullable;

/**
 * A notice or an alert, ready to leave.
 *
 * @param name with the audience and the family, tells messages apart
 * @param portfolio set only for a provider
 * @param notBefore its announcement instant, on the business clock
 */
public record Message(
    Audience audience,
    @Nullable String portfolio,
    @Nullable IndexId family,
    String name,
    String subject,
    String text,
    @Nullable String html,
    Instant notBefore) {}
