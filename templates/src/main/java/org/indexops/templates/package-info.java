/**
 * Notices to clients. A {@link org.indexops.templates.Notice} holds the facts, and {@link
 * org.indexops.templates.NoticeRenderer} words them. Each kind has one template, which is set in an
 * HTML and a text layout, so the two forms cannot disagree.
 */
@NullMarked
package org.indexops.templates;

import org.jspecify.annotations.NullMarked;
