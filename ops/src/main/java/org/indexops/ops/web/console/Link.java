package org.indexops.ops.web.console;

/** A link, which may be the current or the main one of its group. */
public record Link(String label, String href, boolean marked) {}
