package org.indexops.calculation.privateassets.asset;

import java.util.List;
import java.util.stream.Collectors;
import org.indexops.calendars.cycle.Coded;

/**
 * The optional ways to classify an asset: its region, and sections 6.2 to 6.6. The code names the
 * input column.
 */
public enum Dimension implements Coded {
  REGION("Region"),
  REGULATED("Regulation"),
  CONTRACTED("Contract"),
  STAGE("Stage"),
  USE("Use"),
  STYLE("Style");

  private final String label;

  Dimension(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The methodology's name for a class. It lists no regions, so any text names one. */
  public String parse(String text) {
    if (this == REGION) {
      return text;
    }
    return classes().stream()
        .filter(names -> names.stream().anyMatch(name -> Wording.same(name, text)))
        .map(names -> names.get(0))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    classes().stream()
                        .map(names -> names.get(0))
                        .collect(Collectors.joining(", ", "expected one of ", ""))));
  }

  /** Each class's name, then its short forms. */
  private List<List<String>> classes() {
    return switch (this) {
      case REGION -> List.of();
      case REGULATED ->
          List.of(List.of("Regulated"), List.of("Partially Regulated"), List.of("Unregulated"));
      case CONTRACTED -> List.of(List.of("Contracted"), List.of("Uncontracted"));
      case STAGE ->
          List.of(
              List.of("Greenfield/Development", "Greenfield", "Development"),
              List.of("Brownfield & Mature", "Brownfield", "Mature"));
      case USE -> List.of(List.of("Social"), List.of("Economic"));
      case STYLE ->
          List.of(
              List.of("Low Risk", "Low"),
              List.of("Moderate Risk", "Moderate"),
              List.of("High Risk", "High"));
    };
  }
}
