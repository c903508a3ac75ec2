package org.indexops.db.input;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;

/** A security on a day. */
public record SecurityDay(SecurityId security, LocalDate day) {}
