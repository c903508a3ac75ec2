package org.indexops.ops.web.http;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.indexops.db.FolderTree;

/** A temporary folder that only its owner can enter, deleted when it is closed. */
public record ScratchFolder(Path path) implements AutoCloseable {
  public static ScratchFolder create() throws IOException {
    return new ScratchFolder(Files.createTempDirectory("indexops-upload"));
  }

  /** Saves the form's {@code files} under their own names. */
  public void receive(Request request) throws IOException {
    List<UploadedFile> files =
        request.http().uploadedFiles("files").stream()
            .filter(file -> !file.filename().isEmpty())
            .toList();
    if (files.isEmpty()) {
      throw new Problem(
          400, "Expected one or more files, as the parts called 'files' of a multipart form.");
    }
    for (UploadedFile file : files) {
      if (!file.filename().matches("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]{0,199}")
          || Files.exists(path.resolve(file.filename()))) {
        throw new Problem(
            400,
            "Expected each file once, under a plain name, not '%s'.".formatted(file.filename()));
      }
      try (InputStream content = file.content()) {
        Files.copy(content, path.resolve(file.filename()));
      }
    }
  }

  @Override
  public void close() throws IOException {
    FolderTree.delete(path);
  }
}
