package org.indexops.ops.service;

import java.time.Duration;

/**
 * Something that the service does again and again. A failure is reported, and it tries again next
 * time.
 */
public record PeriodicTask(String name, Duration every, Runnable work) {}
