package org.indexops.db.closure;

import org.indexops.calculation.closure.ClosureSpan;

/** A closure or an outage as an operator declared it. */
public record DeclaredClosure(long id, ClosureSpan span) {}
