package org.indexops.activities.intake.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.Faults;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** One YAML file, and where its faults go. */
record YamlFile(Path path, Faults faults) {

  /** Empty if the file holds nothing, or after a fault. */
  Optional<Node> root() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    // Thousands of indexes may share one list. Nodes are never expanded, so aliases cost nothing.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try (InputStream in = Files.newInputStream(path)) {
      return Optional.ofNullable(new Yaml(options).compose(new UnicodeReader(in)))
          .filter(root -> !isBlank(root));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      faults.add(new Fault(name(), line, null, null, "expected valid YAML: " + e.getProblem()));
    } catch (NoSuchFileException e) {
      fault("expected this file in " + path.toAbsolutePath().normalize().getParent());
    } catch (YAMLException | IOException e) {
      fault(
          e.getCause() instanceof CharacterCodingException
              ? "expected UTF-8 text"
              : "cannot be read: " + e);
    }
    return Optional.empty();
  }

  void fault(String expected) {
    faults.add(Fault.inFile(name(), expected));
  }

  void fault(Node node, @Nullable String key, String expected) {
    String value = node instanceof ScalarNode scalar ? scalar.getValue() : null;
    faults.add(new Fault(name(), node.getStartMark().getLine() + 1, key, value, expected));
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
