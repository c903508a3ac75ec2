/**
 * Every list that the console and the API offer, with the role that may read it. What a viewer may
 * read is built from published results alone.
 */
@NullMarked
package org.indexops.ops.web.view;

import org.jspecify.annotations.NullMarked;
