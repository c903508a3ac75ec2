package org.indexops.intake.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.indexops.db.Failures;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** One YAML file, and where its faults go. */
public record YamlFile(Path path, Faults faults) {

  private static final int MOST_BYTES = 64 << 20;
  private static final int LONGEST_LINE = 1 << 20;
  private static final int DEEPEST = 20;

  /** Empty if the file holds nothing, or after a fault. */
  public Optional<Node> root() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MOST_BYTES);
    options.setNestingDepthLimit(DEEPEST);
    // Thousands of indexes may share one list. Nodes are never expanded, so aliases cost nothing.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try (InputStream in = Files.newInputStream(path)) {
      if (!isWithinLimits()) {
        return Optional.empty();
      }
      return Optional.ofNullable(new Yaml(options).compose(new UnicodeReader(in)))
          .filter(root -> !isBlank(root));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      faults.add(new Fault(name(), line, null, null, "expected valid YAML: " + e.getProblem()));
    } catch (NoSuchFileException e) {
      fault("expected this file in " + path.toAbsolutePath().normalize().getParent());
    } catch (YAMLException | IOException e) {
      fault(describe(e));
    }
    return Optional.empty();
  }

  private static String describe(Exception e) {
    if (e.getCause() instanceof CharacterCodingException) {
      return "expected UTF-8 text";
    }
    return String.valueOf(e.getMessage()).startsWith("Nesting Depth")
        ? "expected at most %s levels of nesting".formatted(DEEPEST)
        : "cannot be read: " + Failures.describe(e);
  }

  /** The parser's time grows with the square of a line's length. */
  private boolean isWithinLimits() throws IOException {
    if (Files.size(path) > MOST_BYTES) {
      fault("is too large; expected at most %s MiB".formatted(MOST_BYTES >> 20));
      return false;
    }
    int line = 1;
    int length = 0;
    for (byte next : Files.readAllBytes(path)) {
      line += next == '\n' ? 1 : 0;
      length = (next == '\n' || next == '\r') ? 0 : length + 1;
      if (length > LONGEST_LINE) {
        faults.add(
            new Fault(
                name(),
                line,
                null,
                null,
                "expected a line of at most %s MiB".formatted(LONGEST_LINE >> 20)));
        return false;
      }
    }
    return true;
  }

  void fault(String expected) {
    faults.add(Fault.inFile(name(), expected));
  }

  void fault(Node node, @Nullable String key, String expected) {
    faults.add(finding(node, key, expected));
  }

  void warn(Node node, String key, String message) {
    faults.warn(finding(node, key, message));
  }

  private Fault finding(Node node, @Nullable String key, String text) {
    String value = node instanceof ScalarNode scalar ? scalar.getValue() : null;
    return new Fault(name(), node.getStartMark().getLine() + 1, key, value, text);
  }

  /** Empty after a fault. The parser says what it expected in an IllegalArgumentException. */
  <T> Optional<T> scalar(Node node, String key, Function<String, T> parser) {
    if (!(node instanceof ScalarNode scalar)) {
      fault(node, key, "expected a single value");
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(scalar.getValue().strip()));
    } catch (IllegalArgumentException e) {
      fault(node, key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** {@code NULL} in capitals is left as text, for it may be an id. */
  static boolean isBlank(Node node) {
    return node instanceof ScalarNode scalar
        && (scalar.getValue().isBlank()
            || (scalar.isPlain() && Set.of("~", "null").contains(scalar.getValue())));
  }

  private String name() {
    return String.valueOf(path.getFileName());
  }
}
