package org.indexops.calculation.gics;

import java.time.LocalDate;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;

/** A month-end change of a security's GICS code. */
public record Reclassification(SecurityId security, Gics from, Gics to, LocalDate announced) {}
