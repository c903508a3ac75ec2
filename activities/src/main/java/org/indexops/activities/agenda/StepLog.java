package org.indexops.activities.agenda;

/** Where the steps taken are reported. */
@FunctionalInterface
public interface StepLog {
  void line(String workflowId, String text);
}
