/** Users, passwords, tokens and sessions, and the gate that finds out who is calling. */
@NullMarked
package org.indexops.ops.web.access;

import org.jspecify.annotations.NullMarked;
