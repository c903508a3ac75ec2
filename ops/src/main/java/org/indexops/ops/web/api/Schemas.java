package org.indexops.ops.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.ops.web.http.Json;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of what {@link Json} makes of a type. */
final class Schemas {
  private Schemas() {}

  static ObjectNode of(Type type) {
    return of(type, Object.class);
  }

  /** A record that holds one of its own kind says no more of it than that it is an object. */
  private static ObjectNode of(Type type, Class<?> holder) {
    ObjectNode schema = Json.MAPPER.createObjectNode();
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == List.class
          ? schema
              .put("type", "array")
              .set("items", of(generic.getActualTypeArguments()[0], holder))
          : schema.put("type", "object");
    }
    Class<?> plain = (Class<?>) type;
    if (plain == holder) {
      return schema.put("type", "object");
    }
    if (plain.isEnum()) {
      return schema
          .put("type", "string")
          .set(
              "enum",
              Json.MAPPER.valueToTree(
                  Stream.of(plain.getEnumConstants())
                      .map(constant -> ((Coded) constant).code())
                      .toList()));
    }
    return switch (plain.getSimpleName()) {
      case "int", "long", "Integer", "Long" -> schema.put("type", "integer");
      case "double", "Double", "BigDecimal" -> schema.put("type", "number");
      case "boolean", "Boolean" -> schema.put("type", "boolean");
      case "LocalDate" -> schema.put("type", "string").put("format", "date");
      case "Instant" -> schema.put("type", "string").put("format", "date-time");
      case "YearMonth" -> schema.put("type", "string").put("pattern", "^\\d{4}-\\d{2}$");
      case "ObjectNode" -> schema.put("type", "object");
      case "IndexId", "SecurityId", "Country" -> schema.put("type", "string");
      default -> plain.isRecord() ? ofRecord(plain, schema) : schema.put("type", "string");
    };
  }

  private static ObjectNode ofRecord(Class<?> type, ObjectNode schema) {
    ObjectNode properties = schema.put("type", "object").putObject("properties");
    for (RecordComponent component : type.getRecordComponents()) {
      ObjectNode property = of(component.getGenericType(), type);
      if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        property.put("nullable", true);
      }
      properties.set(
          component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT), property);
    }
    return schema;
  }
}
