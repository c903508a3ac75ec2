/** The JSON API, and its OpenAPI description. */
@NullMarked
package org.indexops.ops.web.api;

import org.jspecify.annotations.NullMarked;
