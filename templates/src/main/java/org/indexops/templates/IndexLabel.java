package org.indexops.templates;

/** How a notice names an index. */
public record IndexLabel(String id, String name) {}
