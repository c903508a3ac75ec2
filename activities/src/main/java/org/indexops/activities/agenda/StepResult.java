package org.indexops.activities.agenda;

/** What a step did: a line for whoever is watching, and the detail of its audit entry. */
public record StepResult(String summary, Record detail) {}
