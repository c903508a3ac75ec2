package org.indexops.intake.yaml;

import static org.indexops.intake.yaml.JsonSchema.anyOf;
import static org.indexops.intake.yaml.JsonSchema.block;
import static org.indexops.intake.yaml.JsonSchema.codes;
import static org.indexops.intake.yaml.JsonSchema.key;
import static org.indexops.intake.yaml.JsonSchema.listOf;
import static org.indexops.intake.yaml.JsonSchema.node;
import static org.indexops.intake.yaml.JsonSchema.oneOrMore;
import static org.indexops.intake.yaml.JsonSchema.pattern;
import static org.indexops.intake.yaml.JsonSchema.requiring;
import static org.indexops.intake.yaml.JsonSchema.type;
import static org.indexops.intake.yaml.JsonSchema.whole;
import static org.indexops.intake.yaml.JsonSchema.words;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.rulebook.Overlay;

/** The JSON Schema of {@code indexes.yaml}, made from the keys and words that its reader takes. */
public final class IndexesSchema {
  private IndexesSchema() {}

  public static String text() {
    ObjectNode schema =
        node()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", IndexesFile.NAME);
    schema.setAll(
        block(
            List.of("indexes"),
            List.of("indexes"),
            List.of(key("indexes", "The indexes to calculate.", listOf(index())))));
    return schema.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  private static ObjectNode index() {
    ObjectNode index =
        block(
            IndexEntry.KEYS,
            List.of("id", "methodology", "base_date"),
            Stream.concat(commonKeys().stream(), ownKeys().stream()).toList());
    ArrayNode rules = index.putArray("allOf");
    Stream.of(MethodologyId.values()).map(IndexesSchema::keysOf).forEach(rules::add);
    return index;
  }

  private static List<JsonSchema.Key> commonKeys() {
    ObjectNode text = type("string", "number", "boolean");
    return List.of(
        key("id", "Unique, and compared exactly.", text),
        key("name", "Shown in notices. Default: the id.", text),
        key("methodology", "The rules that it follows.", codes(MethodologyId.values())),
        key("parent", "The id of the index that it draws on.", text),
        key(
            "base_date",
            "Its first close, such as 2018-12-31.",
            pattern("[0-9]{4}-[0-9]{2}-[0-9]{2}")),
        key("base_value", "Its level at the base date.", positive()),
        key(
            "currencies",
            "Its series. LOCAL leaves out exchange-rate moves. Default: USD.",
            listOf(currency()).put("uniqueItems", true)),
        key(
            "parameters",
            "Thresholds that differ from their defaults. On a root only.",
            parameters()),
        key("isin", "Carried by notices and client files.", pattern(PublicationKeys.ISIN)),
        key(
            "ticker",
            "Carried by notices and client files.",
            type("string", "number").put("maxLength", PublicationKeys.LONGEST_TICKER)),
        key(
            "decimals",
            "The places to which published levels are rounded.",
            whole(0, PublicationKeys.MOST_DECIMALS)));
  }

  private static List<JsonSchema.Key> ownKeys() {
    return List.of(
        key("segment", "Its size segment. Default: standard.", codes(Segment.values())),
        key(
            "universe",
            "Segments that name the same one are one family.",
            type("string", "number")),
        key("edition", "The rule book that it follows.", codes(GimiEdition.values())),
        key("sector_capped", "Whether its groups of sectors have fixed weights.", type("boolean")),
        key(
            "domestic",
            "Whether Gulf securities take their Domestic Inclusion Factors.",
            type("boolean")),
        key(
            "transition_from",
            "The May or November review that starts its move to GIMI.",
            pattern("[0-9]{4}-(05|11)")),
        key("countries", "The countries that it holds.", oneOrMore(RulesSchema.country())),
        key("regions", "The regions that it holds.", oneOrMore(codes(Region.values()))),
        key(
            "status",
            "The classes of market that it holds.",
            oneOrMore(codes(MarketStatus.values()))),
        key(
            "gics",
            "The codes that it holds, of 2, 4, 6 or 8 digits.",
            oneOrMore(anyOf(type("integer"), pattern("([0-9]{2}){1,4}")))),
        key(
            "split_by",
            "Gives an index for each value, or combination of values.",
            oneOrMore(oneOrMore(codes(SplitKey.values())))),
        key("schedule", "When it is reviewed.", RulesSchema.schedule()),
        key("screens", "The tests that a candidate must pass.", RulesSchema.screens()),
        key("select", "How many to take. Default: all that pass.", RulesSchema.select()),
        key("weight", "How members are weighted and capped.", RulesSchema.weight()),
        key("currency", "The currency of an overlay's one series.", currency()),
        key(
            "variant",
            "The parent's level that an overlay follows.",
            codes(Overlay.ReturnVariant.values())),
        key("decrement", "The share of the level taken off in a year.", RulesSchema.share()),
        key("decrement_points", "The index points taken off in a year.", positive()),
        key(
            "hedged",
            "The share of each other currency that is sold forward.",
            RulesSchema.share()));
  }

  /** What one methodology must have, and may not. */
  private static ObjectNode keysOf(MethodologyId kind) {
    ObjectNode then = node();
    ObjectNode refused = then.putObject("properties");
    OptionKeys.OWNERS.keySet().stream()
        .filter(key -> !kind.ownKeys().contains(key))
        .forEach(key -> refused.put(key, false));
    if (kind.has(MethodologyId.Trait.NO_MEMBERS)) {
      refused.put("currencies", false);
      then.setAll(requiring(List.of("parent", "currency", "variant")));
      ArrayNode formulas = then.putArray("oneOf");
      OverlayKeys.FORMULAS.forEach(formula -> formulas.add(requiring(List.of(formula))));
    } else if (kind.derived()) {
      then.setAll(requiring(List.of("parent")));
    } else if (kind.has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK)) {
      then.setAll(anyOf(requiring(List.of("schedule")), requiring(List.of("parent"))));
    } else {
      refused.put("parent", false);
    }
    ObjectNode condition = requiring(List.of("methodology"));
    condition.putObject("properties").putObject("methodology").put("const", kind.code());
    return node().<ObjectNode>set("if", condition).set("then", then);
  }

  private static ObjectNode parameters() {
    return block(
        ParametersBlock.KEYS,
        List.of(),
        Stream.of(Parameter.values()).map(IndexesSchema::parameter).toList());
  }

  private static JsonSchema.Key parameter(Parameter parameter) {
    ObjectNode number =
        type(parameter.isWholeNumber() ? "integer" : "number")
            .put("minimum", parameter.least())
            .put("maximum", parameter.most());
    return key(
        parameter.code(),
        "From %s to %s. Default: %s."
            .formatted(parameter.least(), parameter.most(), parameter.defaultValue()),
        parameter.isWholeNumber() ? number : RulesSchema.numberOrPercentage(number));
  }

  private static ObjectNode positive() {
    return type("number").put("exclusiveMinimum", 0);
  }

  private static ObjectNode currency() {
    return anyOf(words(List.of("USD", "EUR", "GBP", "JPY", "LOCAL")), pattern("[A-Za-z]{3}"));
  }
}
