package org.indexops.db.audit;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Tells what kind of file someone has given as an audit trail, and verifies what it can. */
public final class TrailFile {
  /** What a file came to. */
  public sealed interface Finding {}

  /** {@code sealed} is false if other files came with the trail, which it does not vouch for. */
  public record Checked(Verification verification, boolean sealed) implements Finding {}

  /** It holds no chain, so it says nothing about the trail. {@code what} is what it is instead. */
  public record WrongFile(String what) implements Finding {}

  private static final int BYTES_LOOKED_AT = 1 << 16;

  private TrailFile() {}

  /** Takes an {@code audit.jsonl}, an evidence archive, or a zip file of an export. */
  public static Finding check(Path file, Collection<TrailHead> quoted) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(BYTES_LOOKED_AT), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("PK")) {
      return zip(file, quoted);
    }
    if (Pattern.compile("\\W*seq\\W+written_at\\W+business_date").matcher(start).lookingAt()) {
      return new WrongFile("the Audit page's CSV, a list for reading that has no hashes");
    }
    // A trail whose first line is damaged is still a trail, and a broken one.
    boolean trail =
        start.startsWith("{\"seq\":")
            || start.contains("\"previous_hash\"")
            || file.endsWith(SealedArchive.TRAIL);
    return trail
        ? new Checked(Verification.ofFile(file, quoted), true)
        : new WrongFile("not an audit trail");
  }

  private static Finding zip(Path file, Collection<TrailHead> quoted) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!SealedArchive.isOne(zip)) {
        List<? extends ZipEntry> trails =
            zip.stream()
                .filter(entry -> ("/" + entry.getName()).endsWith("/" + SealedArchive.TRAIL))
                .toList();
        if (trails.size() != 1) {
          return new WrongFile(
              "a zip file with %s %s"
                  .formatted(trails.isEmpty() ? "no" : "more than one", SealedArchive.TRAIL));
        }
        List<TrailHead> heads = new ArrayList<>(quoted);
        heads.addAll(SealedArchive.headsOfNotices(zip));
        return new Checked(
            new ChainCheck(heads).read(zip.getInputStream(trails.get(0))).result(), false);
      }
    } catch (ZipException | EOFException damaged) {
      return new Checked(SealedArchive.damaged(damaged), true);
    }
    return new Checked(SealedArchive.verify(file, quoted), true);
  }
}
