package org.indexops.intake.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Measures a workbook by unpacking it, since the sizes that an archive declares may be false. */
final class WorkbookSize {
  private WorkbookSize() {}

  static void check(Path file) throws IOException {
    Limits.requireAtMost(Files.size(file), Limits.WORKBOOK_BYTES, "a workbook");
    long limit = Limits.unpacked(Files.size(file), Limits.WORKBOOK_BYTES);
    long total = 0;
    byte[] block = new byte[1 << 16];
    try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        long before = total;
        try (InputStream part = archive.getInputStream(entry)) {
          for (int count = part.read(block); count >= 0; count = part.read(block)) {
            total += count;
            Limits.requireAtMost(total, limit, "unpacked contents");
            if (!entry.getName().contains("worksheets/")) {
              Limits.requireAtMost(
                  total - before, Limits.WORKBOOK_PART_BYTES, "shared texts and styles");
            }
          }
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
