package org.indexops.calculation.market;

import java.time.LocalDate;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** One spell of a security in a {@code supplied} index. Both dates are as of that day's close. */
public record Membership(
    IndexId index, SecurityId security, LocalDate added, @Nullable LocalDate deleted) {}
