package org.indexops.activities.step;

/** Where the steps taken are reported. */
@FunctionalInterface
public interface StepLog {
  void line(String workflowId, String text);
}
