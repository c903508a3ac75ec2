package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.db.access.Credential;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API on 10 February 2027, two days before the review's announcement. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiTest {
  private Site site;
  private Site.Visitor operator;

  @BeforeAll
  void start(@TempDir Path scratch) {
    Map<String, String> files = Market.files("2027-01-25", "2027-01-26");
    files.compute("securities.csv", (name, text) -> text.replace("JP1 Power", "=SUM(1+1)<b>&"));
    files.merge(
        "indexes.yaml",
        "  - {id: 'A/B ü', methodology: msci-infrastructure, parent: WORLD, base_date: 2027-01-25}\n",
        String::concat);
    // US1 splits two for one on the 27th, and falls only to 7.50.
    files.put(
        "events.csv",
        "event_id,security_id,type,date,new_shares,old_shares\nS1,US1,split,2027-01-27,2,1\n");
    files.put("prices_us1.csv", Market.prices("2027-01-27", "2027-02-09", List.of("US1"), 7.5));
    files.put(
        "prices_rest.csv",
        Market.prices("2027-01-27", "2027-02-09", Market.SECURITIES.subList(1, 7), 10));
    site =
        new Site(new LiveFixture(scratch, "2027-02-10T12:00:00Z", files), WebOptions.loopback(0));
    site.fixture.accepts("operator", "close release", "index=WORLD date=2027-01-27");
    operator = site.bearing("operator");
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void openApiDescribesExactlyWhatIsServed() {
    JsonNode paths = site.stranger().json("/openapi.json").get("paths");
    List<String> described =
        paths.properties().stream()
            .flatMap(
                path ->
                    path.getValue().properties().stream()
                        .map(
                            method ->
                                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
            .toList();
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            site.server.routes().stream()
                .filter(
                    route ->
                        route
                            .path()
                            .matches("/api/.*|/health|/metrics|/openapi.json|/calendar.ics"))
                .map(route -> route.method().name() + " " + route.path())
                .toList());
    DecisionTypes.all()
        .forEach(
            verb ->
                assertThat(described)
                    .contains("POST /api/v1/decisions/" + verb.name().replace(' ', '/')));
    assertThat(paths.findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(
            paths
                .get("/api/v1/decisions/review/approve")
                .at("/post/requestBody/content/application~1json/schema/required"))
        .extracting(JsonNode::asText)
        .containsExactly("index", "period", "version", "reason");
    paths.properties().stream()
        .filter(
            path ->
                path.getKey().startsWith("/api/")
                    && !path.getKey()
                        .matches(".*(private|users|approvals/|corrections/|definitions/|rules/).*"))
        .forEach(
            path -> {
              JsonNode schema =
                  path.getValue().at("/get/responses/200/content/application~1json/schema");
              if (!schema.isMissingNode()) {
                conforms(
                    operator.json(
                        path.getKey()
                            .replace("{index}", "WORLD")
                            .replace("{period}", "2027-02")
                            .replace("{security}", "US1")
                            .replace("{notice}", "1")),
                    schema,
                    path.getKey());
              }
            });
  }

  @Test
  void aDecisionSentTwiceIsMadeOnce() {
    Map<String, Object> amendment =
        Map.of(
            "index",
            "INFRA",
            "period",
            "2027-02",
            "security",
            "JPN",
            "action",
            "drop",
            "reason",
            "<i>Suspended</i>");
    JsonNode paths = operator.json("/openapi.json").get("paths");
    assertThat(paths.get("/api/v1/decisions/review/amend").at("/post/parameters"))
        .extracting(given -> given.get("in").asText() + " " + given.get("name").asText())
        .contains("header Idempotency-Key");
    assertThat(paths.get("/api/v1/audit").at("/get/responses/200/content").has("text/csv"))
        .isTrue();
    Site.Visitor sender = site.bearing("operator").with("Idempotency-Key", "once");
    HttpResponse<String> first = sender.post("/api/v1/decisions/review/amend", amendment);
    assertThat(first.statusCode()).as(first.body()).isEqualTo(200);
    assertThat(sender.post("/api/v1/decisions/review/amend", amendment).body())
        .isEqualTo(first.body());
    assertThat(operator.json("/api/v1/reviews/WORLD/2027-02").get("version").asInt()).isEqualTo(2);
    assertThat(
            operator
                .json("/api/v1/audit?action=decision.review.amend&actor=operator&subject=review/W")
                .get("total")
                .asInt())
        .isEqualTo(1);
    assertThat(site.loggedIn("operator").get("/reviews/WORLD/2027-02").body())
        .contains("&lt;i&gt;Suspended")
        .doesNotContain("<i>Suspended");

    Map<String, Object> submission =
        Map.of("index", "WORLD", "period", "2027-02", "reason", "Ready");
    assertThat(sender.post("/api/v1/decisions/review/submit", submission).statusCode())
        .isEqualTo(409);
    assertThat(operator.post("/api/v1/decisions/review/submit?as=someone", submission).statusCode())
        .isEqualTo(403);
    assertThat(
            operator
                .post(
                    "/api/v1/decisions/review/submit",
                    Map.of("index", "WORLD", "period", "2027-02"))
                .body())
        .contains("a reason");
  }

  @Test
  void constituentsAreThoseOfTheDayAskedFor() {
    assertThat(
            operator
                .json("/api/v1/indexes/WORLD/constituents?date=2027-01-26&q=us1")
                .at("/items/0/weight")
                .asDouble())
        .isEqualTo(0.25);
    for (String day : List.of("2027-01-27", "2027-01-30", "2030-01-01")) {
      JsonNode first =
          operator.json("/api/v1/indexes/WORLD/constituents?date=" + day).at("/items/0");
      assertThat(first.get("shares").asDouble()).isEqualTo(2000);
      assertThat(first.get("weight").asDouble()).isCloseTo(15_000.0 / 45_000, within(1e-12));
    }
    assertThat(
            operator
                .json("/api/v1/indexes/WORLD/constituents?date=2020-01-01")
                .get("total")
                .asInt())
        .isZero();
    assertThat(operator.json("/api/v1/indexes/WORLD/countries").at("/items/0/weight").asDouble())
        .isCloseTo(25_000.0 / 45_000, within(1e-12));
    // Three additions of 10,000 to 45,000.
    assertThat(
            operator
                .json("/api/v1/reviews/WORLD/2027-02/totals")
                .at("/items/0/turnover")
                .asDouble())
        .isCloseTo(0.4, within(1e-12));
  }

  @Test
  void aMoveAndAMembershipAreExplained() {
    // After its split US1 is worth 15 where it was 10, and it was a quarter of the index.
    JsonNode largest =
        operator.json("/api/v1/explain/WORLD/contributions?date=2027-01-27").at("/items/0");
    assertThat(largest.get("security_id").asText()).isEqualTo("US1");
    assertThat(largest.get("price_bp").asDouble()).isCloseTo(1250, within(1e-6));
    assertThat(operator.json("/api/v1/explain/INFRA/securities/US1").at("/parent/index").asText())
        .isEqualTo("WORLD");
    assertThat(site.loggedIn("operator").get("/securities/NZN").body())
        .contains("It is not in the parent, WORLD.");
    assertThat(site.loggedIn("viewer").get("/securities/US1").body())
        .contains("It is in WORLD, with GICS 55101010");
  }

  @Test
  void searchesTakeWhatPeopleType() {
    assertThat(
            operator
                .json("/api/v1/indexes/WORLD/constituents?q=zealand")
                .findValuesAsText("security_id"))
        .containsExactly("NZ1");
    assertThat(
            operator.json("/api/v1/indexes/WORLD/series?date=2027-01-31").findValuesAsText("date"))
        .containsOnly("2027-01-29");
    assertThat(
            operator
                .json("/api/v1/audit?action=CUT_OFF&subject=world/2027")
                .findValuesAsText("subject"))
        .containsExactly("review/WORLD/2027-02");
    assertThat(operator.json("/api/v1/audit?q=REVIEW.CUT").findValuesAsText("action"))
        .containsExactly("review.cut_off");
    assertThat(
            operator
                .json("/api/v1/audit?action=cut_off&from=2027-01-29&to=2027-01-29")
                .get("total")
                .asInt())
        .isEqualTo(1);
    assertThat(operator.json("/api/v1/audit?action=cut_off&to=2027-01-28").get("total").asInt())
        .isZero();
    assertThat(operator.json("/api/v1/audit?actor=nobody").get("total").asInt()).isZero();
    assertThat(operator.json("/api/v1/audit?q=%25'%5C").get("total").asInt()).isZero();
  }

  @Test
  void aBadYearOrBodyIsToldWhatWasExpected() {
    assertThat(site.loggedIn("viewer").get("/calendar?year=27").body())
        .contains("year is &#39;27&#39;: expected a year such as 2027.");
    assertThat(
            Site.json(
                    operator.post(
                        "/api/v1/decisions/review/submit", "application/json", "{\n index"))
                .get("detail")
                .asText())
        .startsWith("The body is not valid JSON, at line 2");
  }

  @Test
  void pagesJoinUpInOrder() {
    List<String> days = new ArrayList<>();
    for (String next = "/api/v1/indexes/A%2FB%20%C3%BC/levels?size=5&sort=date"; next != null; ) {
      JsonNode page = operator.json(next);
      assertThat(page.path("total").asInt()).as(page.toString()).isEqualTo(12);
      days.addAll(page.findValuesAsText("date"));
      next = page.get("next").textValue();
    }
    assertThat(days)
        .hasSize(12)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith("2027-01-25")
        .endsWith("2027-02-09");
    assertThat(
            operator
                .json("/api/v1/indexes/WORLD/constituents?sort=-security_id&size=3&page=2")
                .findValuesAsText("security_id"))
        .containsExactly("JP1");
    assertThat(operator.json("/api/v1/notices?q=%25").get("total").asInt()).isZero();
  }

  @Test
  void aNameStaysText() {
    assertThat(operator.get("/api/v1/indexes/WORLD/constituents?format=csv&size=1").body())
        .hasLineCount(5)
        .contains("JP1,'=SUM(1+1)<b>&,JP,Utilities,1000,1,1,0.222222222222222");
    HttpResponse<String> page = site.loggedIn("viewer").get("/indexes/WORLD");
    assertThat(page.body()).contains("=SUM(1+1)&lt;b&gt;&amp;");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/v1/nothing, 404, nothing at /api/v1/nothing",
    "/api/v1/indexes/NOPE/levels, 404, no index NOPE",
    "/api/v1/audit?from=soon, 400, from is 'soon'",
    "/api/v1/audit?sort=hash, 400, expected one of seq",
    "/api/v1/audit?size=1001, 400, at most 1000",
    "/api/v1/audit?q=%00, 400, zero character",
    "/api/v1/reviews/WORLD/2027-03/changes, 404, no review",
    "/api/v1/calendar?from=2999-01-01, 422, covers",
    "/api/v1/corrections/WORLD/x, 404, no correction x",
    "/api/v1/explain/WORLD?date=2027-01-30, 422, Monday to Friday"
  })
  void aBadRequestIsToldWhy(String path, int status, String saying) {
    HttpResponse<String> response = operator.get(path);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(Site.json(response).get("detail").asText()).contains(saying);
  }

  @Test
  void anUploadIsLoadedOrItsFaultsListed() {
    assertThat(
            Site.json(upload("withholding.csv", "country,rate\nUS,much"))
                .at("/faults/0/line")
                .asInt())
        .isEqualTo(2);
    assertThat(
            Site.json(upload("../withholding.csv", "country,rate\nFR,0.3"))
                .at("/files/0/name")
                .asText())
        .isEqualTo("withholding.csv");
    assertThat(upload(".hidden", "").statusCode()).isEqualTo(400);
    assertThat(
            Site.json(upload("prices.csv", "date,security_id,close\n2027-02-10,US2,10"))
                .get("rows_stored")
                .asInt())
        .isEqualTo(1);
    assertThat(operator.post("/api/v1/loads?folder=.", Map.of()).statusCode()).isEqualTo(403);
  }

  @Test
  void aFeedTokenOpensTheFeedAlone() {
    String token =
        site.tokens.issue("operator", Credential.Kind.FEED, "calendar", 1, "tester").secret();
    assertThat(site.stranger().get("/calendar.ics?token=" + token).body())
        .containsSubsequence(
            "DTSTART;VALUE=DATE:20270226", "SUMMARY:WORLD: review 2027-02\\, implement");
    assertThat(site.stranger().get("/api/v1/status?token=" + token).statusCode()).isEqualTo(401);
    assertThat(
            site.stranger()
                .with("Authorization", "Bearer " + token)
                .get("/api/v1/status")
                .statusCode())
        .isEqualTo(401);
  }

  @Test
  void metricsCountDownToTheNextDeadline() {
    String metrics = site.bearing("viewer").get("/metrics").body();
    assertThat(metrics)
        .contains(
            "indexops_failing_deliveries{channel=\"mail\"} 0.0",
            "indexops_overdue_steps{family=\"WORLD\"} 0.0",
            "indexops_waiting_steps{family=\"WORLD\"} 1.0");
    // Today's close, by midnight in New York: 17 hours after noon UTC, less the seconds that
    // settling took.
    assertThat(
            Double.valueOf(
                metrics.replaceFirst(
                    "(?s).*next_deadline_seconds\\{family=\"WORLD\"} (\\S+).*", "$1")))
        .isBetween(17 * 3600.0 - 900, 17 * 3600.0);
  }

  private HttpResponse<String> upload(String name, String text) {
    return operator.post(
        "/api/v1/loads",
        "multipart/form-data; boundary=cut",
        "--cut\r\nContent-Disposition: form-data; name=\"files\"; filename=\"%s\"\r\n\r\n%s\n\r\n--cut--\r\n"
            .formatted(name, text));
  }

  static void conforms(JsonNode value, JsonNode schema, String where) {
    if (value.isNull()) {
      assertThat(schema.path("nullable").asBoolean()).as(where + " may be null").isTrue();
      return;
    }
    assertThat(value.getNodeType().name().toLowerCase(Locale.ROOT))
        .as(where)
        .isEqualTo(schema.get("type").asText().replace("integer", "number"));
    if (schema.has("enum")) {
      assertThat(schema.get("enum")).as(where).contains(value);
    }
    if (value.isArray()) {
      value.forEach(item -> conforms(item, schema.get("items"), where));
    }
    if (value.isObject()) {
      assertThat(value.fieldNames())
          .toIterable()
          .as(where)
          .containsExactlyInAnyOrderElementsOf(
              schema.get("properties").properties().stream().map(Map.Entry::getKey).toList());
      value
          .properties()
          .forEach(
              member ->
                  conforms(
                      member.getValue(),
                      schema.get("properties").get(member.getKey()),
                      where + "/" + member.getKey()));
    }
  }
}
