package org.indexops.intake.yaml;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Select;

/** Reads the {@code select} of one index. */
final class SelectBlock {
  static final List<String> KEYS =
      List.of("rank_by", "count", "order", "enter_within", "stay_within", "at_most");
  static final int MOST = 1_000_000;

  private SelectBlock() {}

  static Optional<Select> read(YamlMapping block, FieldNames names) {
    block.refuseBlanks(List.of("order", "enter_within", "stay_within", "at_most"));
    Optional<Field> rankBy =
        block.required("rank_by", names.at(block, "rank_by", FieldNames.Use.NUMBER));
    Select.Order order =
        block
            .optional("order", YamlMapping.coded(Select.Order.class))
            .orElse(Select.Order.DESCENDING);
    Optional<Integer> stated = block.required("count", SelectBlock::count);
    Optional<Integer> enter = block.optional("enter_within", text -> Scalars.whole(text, 0, MOST));
    Optional<Integer> stay = block.optional("stay_within", SelectBlock::count);
    List<Select.GroupLimit> atMost =
        names.groups(block, "at_most", field -> text -> new Select.GroupLimit(field, count(text)));
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    int count = stated.get();
    if (enter.orElse(count) > count) {
      block.fault(
          "enter_within",
          "expected at most the count, %s: all that rank within it are taken".formatted(count));
    }
    if (stay.orElse(count) < count) {
      block.fault(
          "stay_within",
          "expected at least the count, %s: it lets a member rank lower than a newcomer must"
              .formatted(count));
    }
    return rankBy.map(
        field -> new Select(field, order, count, enter.orElse(count), stay.orElse(count), atMost));
  }

  private static int count(String text) {
    return Scalars.whole(text, 1, MOST);
  }
}
