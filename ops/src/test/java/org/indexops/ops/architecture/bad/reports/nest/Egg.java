package org.indexops.ops.architecture.bad.reports.nest;

import org.indexops.ops.architecture.bad.reports.Hen;

/** The other half. */
public record Egg(Hen hatched) {}
