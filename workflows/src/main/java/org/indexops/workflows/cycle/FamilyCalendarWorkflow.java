package org.indexops.workflows.cycle;

import io.temporal.workflow.SignalMethod;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import java.util.List;

/** Keeps a workflow running for each of a family's open cycles. It never ends. */
@WorkflowInterface
public interface FamilyCalendarWorkflow {
  String TYPE = "family_calendar";
  String WAKE = "wake";

  /** {@code known} are the cycles that the run before had going. */
  @WorkflowMethod(name = TYPE)
  void run(FamilyRef family, List<OpenCycles.Entry> known);

  /** Something has changed: a step is done, a date has moved, or data has come. */
  @SignalMethod(name = WAKE)
  void wake();

  @SignalMethod
  void ended(String cycle);
}
