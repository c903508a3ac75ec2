package org.indexops.ops.architecture.bad.workflows;

import io.temporal.workflow.Workflow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Breaks the rules on purpose. It is inspected, never run. */
public final class ErraticWorkflow {
  public List<Object> run(Path file, Random random, List<String> ids, Runnable task)
      throws InterruptedException {
    Thread.sleep(1);
    return List.of(
        System.nanoTime(),
        Math.random(),
        UUID.randomUUID(),
        random.nextInt(),
        Files.exists(file),
        CompletableFuture.runAsync(task),
        ids.parallelStream().toList(),
        Workflow.currentTimeMillis());
  }
}
