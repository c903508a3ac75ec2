/**
 * The service's HTTP side. Every route is declared once, with the role that it needs, in {@link
 * org.indexops.ops.web.Routes}.
 */
@NullMarked
package org.indexops.ops.web;

import org.jspecify.annotations.NullMarked;
