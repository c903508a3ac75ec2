package org.indexops.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indexops.db.FolderTree;

/** A temporary folder of plain files, in which an input is put together. */
public record ScratchFolder(Path path) implements AutoCloseable {
  public static ScratchFolder create() throws IOException {
    return new ScratchFolder(Files.createTempDirectory("indexops-input"));
  }

  @Override
  public void close() throws IOException {
    FolderTree.delete(path);
  }
}
