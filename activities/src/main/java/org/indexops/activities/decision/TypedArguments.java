package org.indexops.activities.decision;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.activities.family.Refusal;
import org.jooq.JSON;

/**
 * A decision's arguments travel and are stored as they were typed, so old histories outlive a
 * change to a decision's record.
 */
public final class TypedArguments {
  private static final JsonMapper JSON = new JsonMapper();

  private TypedArguments() {}

  public static String write(Map<String, String> arguments) {
    return JSON.valueToTree(new TreeMap<>(arguments)).toString();
  }

  public static Map<String, String> read(String json) {
    try {
      return JSON.readValue(json, new TypeReference<Map<String, String>>() {});
    } catch (JsonProcessingException e) {
      throw new Refusal("Expected the arguments as a JSON object of texts.");
    }
  }
}
