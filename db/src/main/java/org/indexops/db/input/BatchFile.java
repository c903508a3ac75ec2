package org.indexops.db.input;

/** One file of a batch, with the number of rows that it holds, new or not. */
public record BatchFile(int number, String name, String sha256, long rows) {}
