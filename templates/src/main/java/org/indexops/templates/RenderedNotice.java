package org.indexops.templates;

/** A notice as it is sent. The subject is one line. */
public record RenderedNotice(String subject, String html, String text) {}
