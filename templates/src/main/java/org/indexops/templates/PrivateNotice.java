package org.indexops.templates;

/** A notice about a private index. Its returns are in percent. */
public sealed interface PrivateNotice extends Notice
    permits CollectionNotice, ReminderNotice, ResultsNotice, SeriesNotice, FreezeNotice {}
