package org.indexops.workflows.cycle;

/**
 * An index family in one store. The task queue is the store's own, and ends every workflow id, so
 * that two stores can share a Temporal namespace.
 */
public record FamilyRef(String root, String taskQueue) {
  public String calendarId() {
    return "calendar/" + root + "@" + taskQueue;
  }
}
