package org.indexops.workflows.decision;

/** What became of a decision. A refused one has changed nothing. */
public record Outcome(boolean accepted, String message) {}
