/**
 * How workflows call activities: time-outs, retries and kinds of failure. An activity whose method
 * begins with an i states its name, since Temporal would capitalise that by the locale.
 */
@NullMarked
package org.indexops.workflows.activity;

import org.jspecify.annotations.NullMarked;
