package org.indexops.db.backup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.indexops.db.Sha256;

/** A backup in which every checksum holds. */
public final class Archive implements Closeable {
  private static final int LONGEST_MANIFEST = 16 << 20;

  private final Path path;
  private final ZipFile zip;
  private final Manifest manifest;

  private Archive(Path path, ZipFile zip) throws IOException {
    this.path = path;
    this.zip = zip;
    this.manifest = readManifest();

    for (Manifest.TableCopy table : manifest.tables()) {
      verify(Manifest.TableCopy.entry(table.name()), table.sha256());
    }
    for (Manifest.FileCopy file : manifest.files()) {
      if (!file.path().matches("[^/\\\\.\\x00][^/\\\\\\x00]*(/[^/\\\\.\\x00][^/\\\\\\x00]*)*")) {
        throw new IOException(file.path() + " is not a path within a home");
      }
      verify(Manifest.FileCopy.entry(file.path()), file.sha256());
    }
  }

  public static Archive open(Path path) {
    try {
      ZipFile zip = new ZipFile(path.toFile());
      try {
        return new Archive(path, zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException e) {
      throw new BadBackupException(
          "%s: expected a whole backup, as indexops backup writes it (%s)"
              .formatted(path, e.getMessage()));
    }
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Writes the configuration files, and overwrites none. */
  public void extractFiles(Path home) throws IOException {
    for (Manifest.FileCopy file : manifest.files()) {
      Path target = home.toAbsolutePath().resolve(file.path());
      Files.createDirectories(requireNonNull(target.getParent()));
      try (InputStream bytes = read(Manifest.FileCopy.entry(file.path()))) {
        Files.copy(bytes, target);
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  InputStream read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException(name + " is missing");
    }
    return zip.getInputStream(entry);
  }

  private Manifest readManifest() throws IOException {
    try (InputStream checksum = read(Manifest.CHECKSUM_ENTRY);
        InputStream text = read(Manifest.ENTRY)) {
      verify(Manifest.ENTRY, new String(checksum.readNBytes(64), StandardCharsets.UTF_8));
      ObjectMapper json =
          new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
      JsonNode tree = json.readTree(text.readNBytes(LONGEST_MANIFEST));
      if (tree.path("format").asInt() != Manifest.FORMAT) {
        throw fromAnotherRelease("format " + tree.path("format"));
      }
      return json.treeToValue(tree, Manifest.class);
    }
  }

  /** Takes the versions of this release. */
  void requireSchemaAmong(List<String> known) {
    List<String> applied = manifest.migrations();
    if (applied.isEmpty()
        || applied.size() > known.size()
        || !known.subList(0, applied.size()).equals(applied)) {
      throw fromAnotherRelease("the schema versions " + applied);
    }
  }

  private BadBackupException fromAnotherRelease(String what) {
    return new BadBackupException(
        "%s has %s, from a newer or different release of indexops. Restore it with that release."
            .formatted(path, what));
  }

  private void verify(String name, String sha256) throws IOException {
    if (!Sha256.of(read(name)).equals(sha256)) {
      throw new IOException(name + " does not match its checksum");
    }
  }
}
