package org.indexops.ops.web.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;

/** Why a form was refused, and what was typed into it, so that its page can show both. */
public record Mistake(String message, List<Typed> typed) {
  /** One box of the form. */
  public record Typed(String name, String value) {}

  private static final int MOST_TRIED = 12;

  /** Throws the failure again, unless its reader can do something about it. */
  static Problem.Details explain(RuntimeException failure) {
    return Problem.explain(failure)
        .filter(problem -> problem.status() != 401 && problem.status() != 403)
        .orElseThrow(() -> failure);
  }

  static Mistake inForm(Request request, String message) {
    return of(message, request.http().formParamMap());
  }

  static Mistake inQuery(Request request, String message) {
    return of(message, request.http().queryParamMap());
  }

  /** The page without the one part of its query that is at fault, or else without any. */
  static Optional<Page> pageWithout(Request request, Function<Request, Page> page) {
    Set<String> names = new TreeSet<>(request.http().queryParamMap().keySet());
    names.removeAll(Set.of("tab", "done"));
    List<Set<String>> trials = new ArrayList<>();
    names.stream().limit(MOST_TRIED).forEach(name -> trials.add(Set.of(name)));
    if (names.size() > 1) {
      trials.add(names);
    }
    for (Set<String> trial : trials) {
      request.disregard(trial);
      try {
        return Optional.of(page.apply(request));
      } catch (RuntimeException stillRefused) {
        explain(stillRefused);
      }
    }
    return Optional.empty();
  }

  private static Mistake of(String message, Map<String, List<String>> boxes) {
    return new Mistake(
        message,
        boxes.entrySet().stream()
            .flatMap(
                box ->
                    box.getValue().stream().limit(1).map(value -> new Typed(box.getKey(), value)))
            .toList());
  }
}
