package org.indexops.intake.load;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.db.Failures;
import org.indexops.db.input.BatchFile;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.LoadSummary;

/** Chooses the files that a load must read, and keeps the record of them. */
final class BatchFiles {
  private final Map<String, String> storedHashes;
  private final Consumer<String> progress;
  private final Map<Path, String> hashes = new HashMap<>();
  private final List<BatchFile> read = new ArrayList<>();

  private boolean allAgain;

  BatchFiles(Map<String, String> storedHashes, Consumer<String> progress) {
    this.storedHashes = storedHashes;
    this.progress = progress;
  }

  /** Of one table's files, those that are new or edited. */
  List<Path> toRead(List<Path> files) {
    files.forEach(file -> hashes.computeIfAbsent(file, BatchFiles::sha256));
    return files.stream()
        .filter(file -> allAgain || !Objects.equals(hashes.get(file), storedHashes.get(name(file))))
        .toList();
  }

  /** Under other feeds, an unchanged file may hold other rows. */
  void readAllAgain() {
    allAgain = true;
  }

  /** The number that each file has, or will have if they are finished next and in this order. */
  Map<Path, Integer> numbers(List<Path> files) {
    List<String> names =
        Stream.concat(read.stream().map(BatchFile::name), files.stream().map(BatchFiles::name))
            .distinct()
            .toList();
    return files.stream()
        .collect(Collectors.toMap(file -> file, file -> names.indexOf(name(file))));
  }

  void finished(Path file, long rows) {
    String hash = sha256(file);
    if (!hash.equals(hashes.get(file))) {
      throw new BadInputException(
          Fault.inFile(name(file), "changed while it was read; load it again once it is complete"));
    }
    // One file may feed several tables.
    if (read.stream().noneMatch(earlier -> earlier.name().equals(name(file)))) {
      read.add(new BatchFile(read.size(), name(file), hash, rows));
    }
    progress.accept(LoadSummary.readLine(name(file), rows));
  }

  /** By number. */
  List<BatchFile> all() {
    return List.copyOf(read);
  }

  String name(int number) {
    return read.get(number).name();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String sha256(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new BadInputException(
          Fault.inFile(name(file), "cannot be read: " + Failures.describe(e)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
