package org.indexops.intake;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects faults, warnings and what was skipped. It keeps the first faults, and the first warnings
 * of each kind, up to a limit, and counts the rest.
 */
public final class Faults {
  public static final int DEFAULT_LIMIT = 100;

  private static final int WARNINGS_OF_A_KIND = 50_000;

  private final int limit;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<InputWarning> warnings = new LinkedHashSet<>();
  private final Map<InputWarning.Kind, Long> warningCounts = new EnumMap<>(InputWarning.Kind.class);
  private final Set<Skipped> skipped = new LinkedHashSet<>();
  private long faultCount;

  private boolean confidential;

  public Faults() {
    this(DEFAULT_LIMIT);
  }

  public Faults(int limit) {
    this.limit = limit;
  }

  /**
   * While the reading runs, no warning quotes a cell and no fault quotes a whole row: warnings go
   * into the audit trail, and a row holds sound values too.
   */
  public <T> T confidentially(Supplier<T> reading) {
    confidential = true;
    try {
      return reading.get();
    } finally {
      confidential = false;
    }
  }

  private static Fault unquoted(Fault fault) {
    return new Fault(fault.file(), fault.line(), fault.column(), null, fault.expected());
  }

  public void add(Fault fault) {
    if (faultCount++ < limit) {
      faults.add(confidential && fault.column() == null ? unquoted(fault) : fault);
    }
  }

  public void warn(Fault warning) {
    warn(InputWarning.Kind.INPUT, warning, warning.toString());
  }

  /** About the finding's file. For {@code identity}, see {@link InputWarning}. */
  public void warn(InputWarning.Kind kind, Fault finding, @Nullable String identity) {
    warn(kind, finding.file(), finding, identity);
  }

  public void warn(
      InputWarning.Kind kind, String subject, Fault finding, @Nullable String identity) {
    warn(
        new InputWarning(
            kind, subject, (confidential ? unquoted(finding) : finding).toString(), identity));
  }

  /** Its text must quote nothing confidential. */
  public void warn(InputWarning warning) {
    if (!warnings.contains(warning)
        && warningCounts.merge(warning.kind(), 1L, Long::sum) <= WARNINGS_OF_A_KIND) {
      warnings.add(warning);
    }
  }

  public void skip(Skipped part) {
    skipped.add(part);
  }

  public void addAll(Faults other) {
    other.faults.forEach(this::add);
    other.found().forEach(this::warn);
    skipped.addAll(other.skipped);
    faultCount += other.faultCount - other.faults.size();
  }

  /** Whether there is no fault. Warnings do not count. */
  public boolean isEmpty() {
    return faultCount == 0;
  }

  /** All faults, kept or not. */
  public long count() {
    return faultCount;
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** The first of each kind, then a line that counts the rest. */
  public List<String> warnings() {
    return InputWarning.lines(found());
  }

  /** Those kept, then one for each kind that counts the rest. */
  public List<InputWarning> found() {
    List<InputWarning> found = new ArrayList<>(warnings);
    warningCounts.forEach(
        (kind, count) -> {
          if (count > WARNINGS_OF_A_KIND) {
            found.add(
                InputWarning.once(
                    kind,
                    "load",
                    "%s more warnings of the kind %s are too many to keep"
                        .formatted(count - WARNINGS_OF_A_KIND, kind.code())));
          }
        });
    return found;
  }

  public List<Skipped> skipped() {
    return List.copyOf(skipped);
  }

  /** Throws {@link BadInputException} if there is a fault. */
  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(faults, faultCount, warnings());
    }
  }
}
