package org.indexops.intake.yaml;

import static org.indexops.intake.yaml.JsonSchema.anyOf;
import static org.indexops.intake.yaml.JsonSchema.block;
import static org.indexops.intake.yaml.JsonSchema.codes;
import static org.indexops.intake.yaml.JsonSchema.key;
import static org.indexops.intake.yaml.JsonSchema.oneOrMore;
import static org.indexops.intake.yaml.JsonSchema.pattern;
import static org.indexops.intake.yaml.JsonSchema.requiring;
import static org.indexops.intake.yaml.JsonSchema.type;
import static org.indexops.intake.yaml.JsonSchema.whole;
import static org.indexops.intake.yaml.JsonSchema.words;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Comparison;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.ScheduleDay;

/** The schema of the blocks with which a desk defines an index by rules. */
final class RulesSchema {
  private static final String PERCENTAGE = "[-+]?[0-9.]+ *%";

  private RulesSchema() {}

  static ObjectNode numberOrPercentage(ObjectNode number) {
    return anyOf(number, pattern(PERCENTAGE));
  }

  static ObjectNode share() {
    return numberOrPercentage(type("number").put("minimum", 0).put("maximum", 1));
  }

  static ObjectNode country() {
    return pattern("[A-Za-z]{2}");
  }

  static ObjectNode schedule() {
    return block(
        ScheduleBlock.KEYS,
        List.of("implement", "cut_off"),
        List.of(
            key(
                "months",
                "The months of its reviews. Default: all twelve.",
                oneOrMore(whole(1, 12))),
            key(
                "calendar",
                "Its days are those on which all these markets trade. Default: Monday to Friday.",
                oneOrMore(country())),
            key(
                "implement",
                "The close at which a review takes effect.",
                day("third friday", "last day", "first day")),
            key(
                "cut_off",
                "The close whose data a review selects on.",
                day("10 days before", "last day of previous month")),
            key(
                "announce",
                "Default: the first day after the cut-off.",
                day("5 days before", "second friday")),
            key(
                "if_closed",
                "Where a named weekday moves if the calendar is shut. Default: previous.",
                codes(IfClosed.values()))));
  }

  static ObjectNode screens() {
    ObjectNode bound = numberOrPercentage(type("number"));
    ObjectNode values = oneOrMore(type("string", "number", "boolean"));
    ObjectNode screen =
        block(
            ScreensBlock.KEYS,
            List.of("field"),
            List.of(
                key(
                    "field",
                    "A standard field, or a column of attributes.",
                    field(FieldNames.Use.ANY)),
                key("in", "The values that pass.", values),
                key("not_in", "The values that fail.", values),
                key("at_least", "The lowest value that passes.", bound),
                key("at_most", "The highest value that passes.", bound),
                key("members", "Replaces the bound, or the values, for a current member.", values),
                key(
                    "missing",
                    "What becomes of a security with no value. Default: fail.",
                    codes(ScreensBlock.Missing.values()))));
    return oneOrMore(
        screen.setAll(
            anyOf(
                Stream.of(Comparison.values())
                    .map(test -> requiring(List.of(test.code())))
                    .toArray(ObjectNode[]::new))));
  }

  static ObjectNode select() {
    ObjectNode count = whole(1, SelectBlock.MOST);
    return block(
        SelectBlock.KEYS,
        List.of("rank_by", "count"),
        List.of(
            key("rank_by", "The field to rank by.", field(FieldNames.Use.NUMBER)),
            key("order", "Default: descending, the largest first.", codes(Select.Order.values())),
            key("count", "How many to take.", count),
            key(
                "enter_within",
                "Any security ranked within this is taken. At most the count.",
                whole(0, SelectBlock.MOST)),
            key(
                "stay_within",
                "A member ranked within this is taken next. At least the count.",
                count),
            key(
                "at_most",
                "For a field, the most members that may share one value of it.",
                byGroup(count))));
  }

  static ObjectNode weight() {
    ObjectNode weight =
        block(
            WeightBlock.KEYS,
            List.of(),
            List.of(
                key(
                    "by",
                    "What weights are in proportion to. Default: float_cap.",
                    anyOf(words(List.of(WeightBlock.EQUAL)), field(FieldNames.Use.NUMBER))),
                key("by_rank", "One weight for each rank, adding up to 100%.", oneOrMore(share())),
                key("tilt", "A field that multiplies the weights.", field(FieldNames.Use.NUMBER)),
                key("cap", "The most that one company may weigh.", share()),
                key(
                    "group_caps",
                    "For a field, the most that one value of it may weigh.",
                    byGroup(share())),
                key(
                    "concentration",
                    "A rule such as 5/10/40.",
                    block(
                        WeightBlock.CONCENTRATION_KEYS,
                        WeightBlock.CONCENTRATION_KEYS,
                        List.of(
                            key(
                                "above",
                                "The weight above which a company counts as large.",
                                share()),
                            key(
                                "together",
                                "The most that the large companies may weigh together.",
                                share())))),
                key(
                    "priced_on",
                    "The close at which the weights hold. Default: implementation.",
                    codes(Weighting.PricedOn.values()))));
    return weight.set("not", requiring(List.of("by", "by_rank")));
  }

  private static ObjectNode day(String... examples) {
    return anyOf(words(List.of(examples)), pattern(ScheduleDay.PATTERN));
  }

  /** The standard fields are there to be offered. Any other name is a column of attributes. */
  private static ObjectNode field(FieldNames.Use use) {
    return anyOf(words(use.standardFields()), type("string"));
  }

  private static ObjectNode byGroup(ObjectNode limit) {
    ObjectNode groups = type("object").set("additionalProperties", limit);
    ObjectNode offered = groups.putObject("properties");
    FieldNames.Use.GROUP.standardFields().forEach(field -> offered.set(field, limit));
    return groups;
  }
}
