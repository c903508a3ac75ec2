package org.indexops.workflows.cycle;

import io.temporal.common.SearchAttributeKey;
import io.temporal.workflow.Workflow;
import java.util.List;
import java.util.stream.Stream;

/** The Keyword attributes by which cycles can be listed, on a server that has all four. */
public final class CycleSearchAttributes {
  private static final SearchAttributeKey<String> FAMILY =
      SearchAttributeKey.forKeyword("IndexFamily");
  private static final SearchAttributeKey<String> KIND = SearchAttributeKey.forKeyword("CycleKind");
  private static final SearchAttributeKey<String> PERIOD =
      SearchAttributeKey.forKeyword("CyclePeriod");
  private static final SearchAttributeKey<String> STATE =
      SearchAttributeKey.forKeyword("CycleState");

  public static final List<String> NAMES =
      Stream.of(FAMILY, KIND, PERIOD, STATE).map(SearchAttributeKey::getName).toList();

  private CycleSearchAttributes() {}

  static void set(CycleRef cycle, CycleState state) {
    if (!state.code().equals(Workflow.getTypedSearchAttributes().get(STATE))) {
      Workflow.upsertTypedSearchAttributes(
          FAMILY.valueSet(cycle.family().root()),
          KIND.valueSet(cycle.kind().code()),
          PERIOD.valueSet(cycle.period()),
          STATE.valueSet(state.code()));
    }
  }
}
