package org.indexops.ops.engine;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a running service as its home's owner.
 *
 * @param instance what its {@code /health} answers, which tells it from a later user of its port
 * @param databaseUrl that of its embedded database, if it has one
 */
public record ServiceAddress(
    URI url, String instance, String token, @Nullable String databaseUrl) {}
