/** What the console and the API share: routes, requests, errors and JSON. */
@NullMarked
package org.indexops.ops.web.http;

import org.jspecify.annotations.NullMarked;
