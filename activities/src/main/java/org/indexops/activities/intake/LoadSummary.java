package org.indexops.activities.intake;

import java.util.List;
import org.indexops.db.input.BatchFile;

/**
 * What a load did.
 *
 * @param batch the batch to calculate from: the new one, or the latest if no file had changed
 * @param files the files read, which leaves out those that had not changed
 * @param rowsStored the rows that were new or differed
 */
public record LoadSummary(
    long batch, List<BatchFile> files, long rowsStored, List<String> warnings) {
  public long rowsRead() {
    return files.stream().mapToLong(BatchFile::rows).sum();
  }
}
