package org.indexops.ops.architecture.bad.reports;

import org.indexops.ops.architecture.bad.reports.nest.Egg;

/** Half of a package cycle. */
public record Hen(Egg laid) {}
