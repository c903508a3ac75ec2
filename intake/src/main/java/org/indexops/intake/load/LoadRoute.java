package org.indexops.intake.load;

/** How files reach a load, which tells how surely someone means them to undo a fix. */
enum LoadRoute {
  /** Files that a {@code load} command names, or an upload. */
  NAMED_FILES,
  /** A folder given to {@code load}, by a person or by a scheduler. */
  FOLDER,
  INBOX,
  /** {@code run}, which is given the same folder each time that it continues. */
  BACKFILL;

  boolean isCommandOrUpload() {
    return this == NAMED_FILES || this == FOLDER;
  }
}
