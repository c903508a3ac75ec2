package org.indexops.ops.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.TableView;

/** Describes routes in OpenAPI 3.0. */
public final class OpenApi {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private OpenApi() {}

  public static ObjectNode of(List<Route> routes) {
    ObjectNode api = Json.MAPPER.createObjectNode().put("openapi", "3.0.3");
    api.putObject("info").put("title", "indexops").put("version", "1");
    api.withObject("/components/securitySchemes/token").put("type", "http").put("scheme", "bearer");
    api.withObject("/components/schemas").set("Problem", Schemas.of(Problem.Details.class));
    for (Route route : routes) {
      if (route.description() != null) {
        describe(
            route,
            route.description(),
            api.withObjectProperty("paths")
                .withObjectProperty(route.path())
                .putObject(route.method().name().toLowerCase(Locale.ROOT)));
      }
    }
    return api;
  }

  private static void describe(Route route, Route.Description description, ObjectNode operation) {
    operation
        .put("summary", description.summary())
        .put(
            "operationId",
            (route.method().name() + route.path().replace("/api/v1", ""))
                .toLowerCase(Locale.ROOT)
                .replace("}", "")
                .replaceAll("\\W+", "_"));
    if (route.role() != null) {
      operation
          .put("x-role", route.role().code())
          .putArray("security")
          .addObject()
          .putArray("token");
    }
    ArrayNode parameters = operation.putArray("parameters");
    PLACEHOLDER
        .matcher(route.path())
        .results()
        .forEach(
            found ->
                parameters
                    .addObject()
                    .put("name", found.group(1))
                    .put("in", "path")
                    .put("required", true)
                    .set("schema", Schemas.of(String.class)));
    for (Param param : description.params()) {
      ObjectNode schema = Schemas.of(param.type()).put("description", param.description());
      switch (param.place()) {
        case QUERY, HEADER ->
            parameters
                .addObject()
                .put("name", param.name())
                .put("in", param.place().name().toLowerCase(Locale.ROOT))
                .set("schema", schema);
        case BODY -> addToBody(operation, "application/json", param, schema);
        case FILE ->
            addToBody(
                operation,
                "multipart/form-data",
                param,
                Json.MAPPER
                    .createObjectNode()
                    .put("type", "array")
                    .set("items", schema.put("format", "binary")));
      }
    }
    ObjectNode responses = operation.putObject("responses");
    ObjectNode content =
        responses.putObject("200").put("description", "Done.").putObject("content");
    content.putObject(description.mediaType()).set("schema", answer(description));
    if (description.paged()) {
      content
          .putObject("text/csv")
          .set(
              "schema", Schemas.of(String.class).put("description", "Every row, with format=csv."));
    }
    responses
        .putObject("default")
        .put("description", "Refused or failed.")
        .putObject("content")
        .putObject("application/problem+json")
        .putObject("schema")
        .put("$ref", "#/components/schemas/Problem");
  }

  private static void addToBody(
      ObjectNode operation, String mediaType, Param param, ObjectNode schema) {
    ObjectNode body =
        operation
            .withObjectProperty("requestBody")
            .put("required", true)
            .withObjectProperty("content")
            .withObjectProperty(mediaType)
            .withObjectProperty("schema")
            .put("type", "object");
    body.withObjectProperty("properties").set(param.name(), schema);
    if (param.required()) {
      body.withArrayProperty("required").add(param.name());
    }
  }

  private static ObjectNode answer(Route.Description description) {
    ObjectNode answer = Schemas.of(Objects.requireNonNullElse(description.answer(), String.class));
    if (!description.paged()) {
      return answer;
    }
    ObjectNode page = Schemas.of(TableView.Paged.class);
    page.withObject("/properties/items").set("items", answer);
    return page;
  }
}
