package org.indexops.intake.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.db.input.Sourced;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.Skipped;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;
import org.indexops.intake.yaml.IndexesFile;

/** Finds each table's files, by their names or as {@code feeds.yaml} lists them. */
public final class InputFolder {
  private static final Pattern READABLE = Pattern.compile("(.+)\\.([ct]sv|[ct]sv\\.gz|xlsx)");
  private static final Pattern OTHER_FORM =
      Pattern.compile(
          "(.+?)(\\.csv)?\\.(xls|xlsm|xlsb|ods|numbers|txt|json|parquet|zip|gz|bz2|xz|zst|7z)");

  private final Path folder;
  private final Faults faults;
  private final List<String> entries;
  private final List<String> names;
  private final Set<String> taken = new HashSet<>();
  private final Feeds feeds;

  public InputFolder(Path folder, Faults faults) {
    this.folder = folder;
    this.faults = faults;
    try (Stream<Path> files = Files.list(folder)) {
      entries = files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(
          Fault.inFile(folder.toString(), "expected a folder that can be read"));
    }
    // Not isRegularFile: a broken link must fail as unreadable, not vanish.
    names =
        entries.stream()
            .filter(name -> !isHidden(name) && !Files.isDirectory(folder.resolve(name)))
            .toList();
    long before = faults.count();
    feeds = Feeds.in(folder, faults);
    if (faults.count() > before) {
      // Read by half a feed, the files would only show faults that are not theirs.
      faults.throwIfAny();
    }
    feeds.all().stream()
        .filter(feed -> feed.files() != null && names.stream().noneMatch(feed::claims))
        .forEach(
            feed ->
                faults.warn(
                    new Fault(
                        FeedsFile.NAME,
                        0,
                        "files",
                        String.valueOf(feed.files()),
                        "matches no file")));
  }

  /**
   * In order of name. Also reports the files that seem meant for the table but will not be read.
   */
  public List<Path> files(InputTable<?> table) {
    List<String> found =
        names.stream()
            .filter(
                name ->
                    feeds.anyClaims(name)
                        ? feeds.claiming(name, table).isPresent()
                        : matches(READABLE, name, table))
            .toList();
    List<String> others = names.stream().filter(name -> !feeds.anyClaims(name)).toList();
    if (found.isEmpty() && table == Feed.ECB.table()) {
      found = others.stream().filter(Feed.ECB::claims).toList();
    }
    String forms = "%1$s.csv, %1$s.csv.gz, %1$s.xlsx or %1$s_anything.csv".formatted(table.code());
    for (String name : others) {
      if (found.isEmpty() && matches(OTHER_FORM, name, table)) {
        faults.add(Fault.inFile(name, "cannot be read in this form; expected " + forms));
        taken.add(name);
      } else if (!found.contains(name) && resembles(name, table) && !isNamedAfterATable(name)) {
        new UnreadFiles(folder, faults).unknown(name);
      }
    }
    taken.addAll(found);
    return found.stream().map(folder::resolve).toList();
  }

  /** A table's sound rows, outside any batch. */
  public <T> List<Sourced<T>> rows(InputTable<T> table) {
    return KeyedRows.read(table, files(table), 0, faults, (file, count) -> {});
  }

  /** The definitions' file, if there is one. */
  public List<Path> definitions() {
    return named(IndexesFile.NAME);
  }

  /** The feeds' file, if there is one. */
  public List<Path> feeds() {
    return named(FeedsFile.NAME);
  }

  /**
   * Once every table has been asked for its files, reports each entry of the folder but those that
   * were read.
   */
  public void reportAllBut(Set<String> read) {
    for (String name : entries) {
      if (!taken.contains(name)) {
        new UnreadFiles(folder, faults).report(name, feeds);
      } else if (!read.contains(name)) {
        faults.skip(new Skipped(name, Skipped.Reason.UNCHANGED, "unchanged since an earlier load"));
      }
    }
  }

  private List<Path> named(String expected) {
    if (!names.contains(expected)) {
      return List.of();
    }
    taken.add(expected);
    return List.of(folder.resolve(expected));
  }

  static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("~$");
  }

  static boolean isNamedAfter(String name, InputTable<?> table) {
    return matches(READABLE, name, table);
  }

  private static boolean isNamedAfterATable(String name) {
    return InputTables.all().stream().anyMatch(table -> isNamedAfter(name, table));
  }

  private static boolean matches(Pattern form, String name, InputTable<?> table) {
    Matcher parts = form.matcher(name.toLowerCase(Locale.ROOT));
    return parts.matches()
        && (parts.group(1).equals(table.code()) || parts.group(1).startsWith(table.code() + "_"));
  }

  private static boolean resembles(String name, InputTable<?> table) {
    return (table == Feed.ECB.table() && Feed.ECB.claims(name))
        || Typos.nearly(name.toLowerCase(Locale.ROOT).replaceFirst("\\..*", ""), table.code());
  }
}
