package org.indexops.workflows.activity;

/** Why trying a step again cannot help. The name is the type of the activity's failure. */
public enum StepFailure {
  BAD_DATA,
  FAULT
}
