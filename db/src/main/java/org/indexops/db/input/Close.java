package org.indexops.db.input;

import java.time.LocalDate;

/** A closing price and its day. */
public record Close(LocalDate day, double price) {}
