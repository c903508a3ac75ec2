package org.indexops.activities.intake.yaml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.indexops.activities.intake.Faults;

/** An installation's {@code settings.yaml}. */
public record Settings(String providerName) {
  public static final String NAME = "settings.yaml";
  public static final Settings DEFAULTS = new Settings("Index Operations");

  /** The file need not exist. */
  public static Settings read(Path file, Faults faults) {
    if (!Files.exists(file)) {
      return DEFAULTS;
    }
    YamlFile yaml = new YamlFile(file, faults);
    return yaml.root()
        .flatMap(root -> YamlMapping.of(yaml, root, List.of("provider_name")))
        .flatMap(keys -> keys.optional("provider_name", Scalars::line))
        .map(Settings::new)
        .orElse(DEFAULTS);
  }
}
