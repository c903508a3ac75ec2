package org.indexops.ops.architecture;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lists the dependencies between packages that lie on a cycle. */
final class PackageCycles {
  private PackageCycles() {}

  /** Each as {@code market -> event}, with names relative to {@code root}. */
  static SortedSet<String> under(String root, JavaClasses classes) {
    String prefix = root + ".";
    Map<String, Set<String>> uses = new TreeMap<>();
    for (JavaClass origin : classes) {
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        String from = origin.getPackageName();
        String to = dependency.getTargetClass().getBaseComponentType().getPackageName();
        if (from.startsWith(prefix) && to.startsWith(prefix) && !from.equals(to)) {
          uses.computeIfAbsent(from.substring(prefix.length()), any -> new TreeSet<>())
              .add(to.substring(prefix.length()));
        }
      }
    }
    SortedSet<String> onCycles = new TreeSet<>();
    uses.forEach(
        (from, targets) ->
            targets.stream()
                .filter(to -> reaches(uses, to, from, new HashSet<>()))
                .forEach(to -> onCycles.add(from + " -> " + to)));
    return onCycles;
  }

  private static boolean reaches(
      Map<String, Set<String>> uses, String from, String to, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> reaches(uses, next, to, seen)));
  }
}
