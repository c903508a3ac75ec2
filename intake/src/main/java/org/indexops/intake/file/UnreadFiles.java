package org.indexops.intake.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.Skipped;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/** Says why a file of an input folder is not read, and warns if it may hold data. */
public record UnreadFiles(Path folder, Faults faults) {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|changelog)(\\.txt)?|.*\\.(md|pdf|docx?|pptx?|png|jpe?g|svg|py|sh|log|sha256|md5)");
  private static final Pattern HIDDEN_TABLE =
      Pattern.compile("(?i)\\.[^_].*\\.([ct]sv(\\.gz)?|xlsx)");

  private static final int NAMED_IN_A_WARNING = 5;

  /** Enough to find a file's headings, and to tell it from an earlier one of the same name. */
  private static final int BYTES_LOOKED_AT = 1 << 16;

  /**
   * For gathering a load's files in another folder: puts empty files there in place of a sub-folder
   * or a hidden file, which a load reports by name and never reads.
   */
  public static void standIn(Path entry, Path gathered) throws IOException {
    Path top = gathered.resolve(String.valueOf(entry.getFileName()));
    if (Files.isDirectory(entry)) {
      Files.createDirectories(top);
    }
    for (Path file : below(entry)) {
      Path standIn = top.resolve(file);
      if (!Files.exists(standIn)) {
        Files.createDirectories(requireNonNull(standIn.getParent()));
        Files.createFile(standIn);
      }
    }
  }

  /**
   * The files below a folder at any depth, by their paths from it. A hidden folder counts as one.
   */
  private static List<Path> below(Path top) {
    List<Path> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          top,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              if (inner.equals(top) || !InputFolder.isHidden(String.valueOf(inner.getFileName()))) {
                return FileVisitResult.CONTINUE;
              }
              found.add(top.relativize(inner));
              return FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              found.add(top.relativize(file));
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
              found.add(top.relativize(file));
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.stream().sorted().toList();
  }

  /** For an entry of the folder that no table takes. */
  void report(String name, Feeds feeds) {
    if (InputFolder.isHidden(name)) {
      skip(
          new Skipped(name, Skipped.Reason.HIDDEN, "its name marks it as hidden or temporary"),
          HIDDEN_TABLE.matcher(name).matches());
    } else if (Files.isDirectory(folder.resolve(name))) {
      subFolder(name);
    } else if (InputTables.all().stream()
        .filter(InputTable::isClassificationAid)
        .anyMatch(
            aid -> InputFolder.isNamedAfter(name, aid) || feeds.claiming(name, aid).isPresent())) {
      skip(
          new Skipped(name, Skipped.Reason.NOT_AN_INPUT, "only indexops classify reads this table"),
          false);
    } else if (DOCUMENT.matcher(name).matches() && FileNameAdvice.byName(name).isEmpty()) {
      skip(new Skipped(name, Skipped.Reason.NOT_AN_INPUT, "it is not a table"), false);
    } else {
      unknown(name);
    }
  }

  void unknown(String name) {
    skip(
        new Skipped(name, Skipped.Reason.UNKNOWN_NAME, FileNameAdvice.advice(name, start(name))),
        true);
  }

  private void subFolder(String name) {
    List<String> files = below(folder.resolve(name)).stream().map(Path::toString).toList();
    if (files.isEmpty()) {
      faults.skip(new Skipped(name + "/", Skipped.Reason.SUB_FOLDER, "it is an empty sub-folder"));
      return;
    }
    files.forEach(
        file ->
            faults.skip(
                new Skipped(
                    name + "/" + file, Skipped.Reason.SUB_FOLDER, "it is in a sub-folder")));
    faults.warn(
        InputWarning.Kind.FILE_NOT_READ,
        Fault.inFile(
            name + "/",
            "ignored, not read; it is a sub-folder, so move its tables up or load it by itself. It holds %s%s"
                .formatted(
                    files.stream().limit(NAMED_IN_A_WARNING).collect(Collectors.joining(", ")),
                    files.size() > NAMED_IN_A_WARNING
                        ? " and %s more".formatted(files.size() - NAMED_IN_A_WARNING)
                        : "")),
        String.join("\n", files));
  }

  private void skip(Skipped file, boolean mayHoldData) {
    faults.skip(file);
    if (mayHoldData) {
      faults.warn(
          new InputWarning(
              InputWarning.Kind.FILE_NOT_READ,
              file.file(),
              file.toString(),
              folder.resolve(file.file()).toFile().length() + " " + start(file.file())));
    }
  }

  /** Empty if it cannot be read, which does not matter for a file that is ignored. */
  private String start(String name) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(BYTES_LOOKED_AT), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
