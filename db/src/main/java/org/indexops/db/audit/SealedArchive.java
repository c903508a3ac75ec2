package org.indexops.db.audit;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.indexops.db.Database;
import org.indexops.db.Failures;
import org.indexops.db.Sha256;

/**
 * A zip file of records, with the audit trail. The trail's last entry holds the hash of every other
 * file, so whatever vouches for that entry vouches for them all.
 */
public final class SealedArchive {
  static final String TRAIL = "audit.jsonl";
  private static final String ACTION = "audit.export";
  private static final int LONGEST_NOTICE = 64 << 20;

  /** An export has none of these. */
  private static final List<String> OWN_FILES =
      List.of("inputs.csv", "disregarded.csv", "rules.csv", "judgements.csv", "people.csv");

  private record Sealed(Record scope, SortedMap<String, String> files) {}

  private SealedArchive() {}

  /** Packs a folder, and returns the entry that records it. Only its owner can read the file. */
  public static TrailHead write(
      Database database, Path folder, Path zip, String actor, String subject, Record scope)
      throws IOException {
    Path partial =
        Files.createTempFile(
            requireNonNull(zip.toAbsolutePath().getParent()), ".archive", ".partial");
    try {
      TrailHead head;
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(partial));
          Stream<Path> files = Files.walk(folder)) {
        SortedMap<String, String> hashes = new TreeMap<>();
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          String name = folder.relativize(file).toString().replace('\\', '/');
          out.putNextEntry(new ZipEntry(name));
          hashes.put(name, Sha256.copying(Files.newInputStream(file), out));
        }
        head =
            database.transaction(
                sql -> {
                  new AuditTrail(sql)
                      .append(
                          new AuditEntry(actor, ACTION, subject, null, new Sealed(scope, hashes)));
                  return new AuditTrail(sql).head();
                });
        out.putNextEntry(new ZipEntry(TRAIL));
        Writer trail = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        new AuditTrail(database.reader()).export(trail, head.seq());
        trail.flush();
      }
      Files.move(partial, zip, StandardCopyOption.ATOMIC_MOVE);
      return head;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Checks the chain, every file, and the heads that are quoted or that its notices print. */
  public static Verification verify(Path file, Collection<TrailHead> quoted) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry(TRAIL) == null) {
        return Verification.EMPTY.because("The archive has no " + TRAIL + ".");
      }
      List<TrailHead> heads = new ArrayList<>(quoted);
      Map<String, String> found = new TreeMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()
            && found.put(entry.getName(), Sha256.of(zip.getInputStream(entry))) != null) {
          return Verification.EMPTY.because("The archive has %s twice.".formatted(entry.getName()));
        }
      }
      heads.addAll(headsOfNotices(zip));
      found.remove(TRAIL);
      ChainCheck chain = new ChainCheck(heads).read(zip.getInputStream(zip.getEntry(TRAIL)));
      Verification result = chain.result();
      return !result.intact()
          ? result
          : chain
              .last()
              .filter(entry -> entry.action().equals(ACTION))
              .map(seal -> difference(seal, found).map(result::because).orElse(result))
              .orElseGet(
                  () ->
                      result.breaks(
                          "is missing: the trail ends before the record of this archive"));
    } catch (ZipException | EOFException e) {
      return damaged(e);
    }
  }

  /** Told by its files, since the seal is what a forger would remove. */
  static boolean isOne(ZipFile zip) {
    return OWN_FILES.stream().anyMatch(name -> zip.getEntry(name) != null);
  }

  static Verification damaged(IOException failure) {
    return Verification.EMPTY.because(
        "The archive is damaged: %s.".formatted(Failures.describe(failure)));
  }

  static List<TrailHead> headsOfNotices(ZipFile zip) throws IOException {
    List<TrailHead> heads = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().startsWith("notices/") && entry.getName().endsWith(".txt")) {
        try (InputStream notice = zip.getInputStream(entry)) {
          TrailHead.in(new String(notice.readNBytes(LONGEST_NOTICE), StandardCharsets.UTF_8))
              .ifPresent(heads::add);
        }
      }
    }
    return heads;
  }

  private static Optional<String> difference(ChainedEntry seal, Map<String, String> found) {
    Map<String, String> sealed = new TreeMap<>();
    seal.detail()
        .path("files")
        .properties()
        .forEach(file -> sealed.put(file.getKey(), file.getValue().asText()));
    return Stream.concat(sealed.keySet().stream(), found.keySet().stream())
        .filter(name -> !Objects.equals(sealed.get(name), found.get(name)))
        .findFirst()
        .map(
            name ->
                "%s was %s after entry %s sealed the archive."
                    .formatted(
                        name,
                        !found.containsKey(name)
                            ? "removed"
                            : sealed.containsKey(name) ? "changed" : "added",
                        seal.seq()));
  }
}
