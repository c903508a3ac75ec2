package org.indexops.workflows.daily;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Answers whether its step is done. */
@ActivityInterface(namePrefix = "ClientFiles")
public interface ClientFilesActivities {
  boolean publish(CycleRef day);
}
