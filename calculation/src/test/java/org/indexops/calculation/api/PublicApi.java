package org.indexops.calculation.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** What a release's public types offer their callers: the {@link Signatures} of each, by name. */
record PublicApi(SortedMap<String, SortedSet<String>> types) {
  private static final String INDENT = "  ";

  /** Prints the baseline of the jars that are named, which must also be on the class path. */
  public static void main(String[] jars) throws IOException {
    for (String path : jars) {
      try (JarFile jar = new JarFile(path)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(file -> file.endsWith(".class"))
            .map(file -> file.replace(".class", "").replace('/', '.'))
            .sorted()
            .flatMap(name -> find(name).stream())
            .forEach(
                type -> {
                  System.out.println(type.getName());
                  Signatures.of(type).forEach(line -> System.out.println(INDENT + line));
                });
      }
    }
  }

  static PublicApi read(Path baseline) throws IOException {
    SortedMap<String, SortedSet<String>> types = new TreeMap<>();
    String type = "";
    for (String line : Files.readAllLines(baseline)) {
      if (line.startsWith(INDENT)) {
        types.get(type).add(line.strip());
      } else if (!line.startsWith("#")) {
        type = line;
        types.put(type, new TreeSet<>());
      }
    }
    return new PublicApi(types);
  }

  /** How the classes on the class path would break a program written for this API. */
  List<String> breaks() {
    List<String> breaks = new ArrayList<>();
    types.forEach(
        (name, released) ->
            find(name)
                .map(type -> breaks(released, Signatures.of(type)))
                .orElse(List.of("is gone, or is not public"))
                .forEach(what -> breaks.add(name + " " + what)));
    return breaks;
  }

  static List<String> breaks(SortedSet<String> released, SortedSet<String> current) {
    List<String> breaks = new ArrayList<>();
    released.stream()
        .filter(line -> !current.contains(line) && !line.startsWith(Signatures.OBLIGATION))
        .forEach(line -> breaks.add("has lost: " + line));
    if (released.contains(Signatures.EXTENSIBLE)) {
      current.stream()
          .filter(line -> !released.contains(line) && line.startsWith(Signatures.OBLIGATION))
          .forEach(line -> breaks.add("has gained: " + line));
    }
    return breaks;
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.<Class<?>>of(Class.forName(name)).filter(Signatures::isPublic);
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
