package org.indexops.ops.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.OutputFolder;
import org.indexops.db.Failures;
import org.indexops.db.StoreException;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.engine.ServiceAddress;
import org.indexops.ops.web.api.DecisionRoutes;
import org.indexops.ops.web.http.Json;
import org.indexops.ops.web.http.Problem;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.QuarterSummary;
import org.indexops.reports.summary.ReviewSummary;
import org.indexops.workflows.decision.Outcome;

/**
 * Operations through a running service's API. What it refuses, a load too, is thrown as a {@link
 * Refusal}.
 */
public final class RemoteOperations implements Operations {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final ServiceAddress service;

  public RemoteOperations(ServiceAddress service) {
    this.service = service;
  }

  @Override
  public Status status() {
    return read(to("/api/v1/status"), Status.class);
  }

  @Override
  public List<String> preview(Order order) {
    return read(
            posting(DecisionRoutes.previewPath(order.verb()), order),
            DecisionRoutes.Previewed.class)
        .notices();
  }

  private HttpRequest.Builder posting(String path, Order order) {
    Map<String, String> body = new HashMap<>(order.arguments());
    body.put("id", order.id());
    body.put("reason", order.reason());
    return to(path + "?as=" + encode(order.actor()))
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
  }

  @Override
  public Outcome decide(Order order) {
    HttpRequest.Builder request = posting(DecisionRoutes.path(order.verb()), order);
    try {
      return new Outcome(true, read(request, DecisionRoutes.Decided.class).message());
    } catch (Refusal refusal) {
      return new Outcome(false, String.valueOf(refusal.getMessage()));
    } catch (UncheckedIOException e) {
      throw new StoreException(
          "%s The decision may or may not have been made. Send it again with the id %s: that is safe."
              .formatted(e.getMessage(), order.id()),
          e);
    }
  }

  @Override
  public LoadSummary load(Path folder, String actor, Consumer<String> progress) {
    progress.accept("Loading through the service at " + service.url());
    LoadSummary summary =
        read(
            to("/api/v1/loads?as=%s&folder=%s"
                    .formatted(encode(actor), encode(folder.toAbsolutePath().toString())))
                .POST(HttpRequest.BodyPublishers.noBody()),
            LoadSummary.class);
    summary.readLines().forEach(progress);
    return summary;
  }

  @Override
  public ReviewSummary review(String index, YearMonth period) {
    return read(to("/api/v1/reviews/" + encode(index) + "/" + period), ReviewSummary.class);
  }

  @Override
  public QuarterSummary quarter(String index, String period) {
    return read(
        to("/api/v1/private-quarters/" + encode(index) + "/" + encode(period)),
        QuarterSummary.class);
  }

  @Override
  public void export(Path out) {
    OutputFolder folder = new OutputFolder(out);
    try (ZipInputStream zip = new ZipInputStream(send(to("/api/v1/export")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.isDirectory()) {
          folder.createFolder(entry.getName());
        } else {
          folder.write(
              entry.getName(),
              file -> new java.io.InputStreamReader(zip, StandardCharsets.UTF_8).transferTo(file));
        }
      }
    } catch (IOException e) {
      throw unanswered(e);
    }
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(service.url().resolve(path))
        .header("Authorization", "Bearer " + service.token());
  }

  private <T> T read(HttpRequest.Builder request, Class<T> type) {
    try (InputStream body = send(request)) {
      return Json.MAPPER.readValue(body, type);
    } catch (IOException e) {
      throw unanswered(e);
    }
  }

  private InputStream send(HttpRequest.Builder request) throws IOException {
    HttpResponse<InputStream> response;
    try {
      response = client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
    if (response.statusCode() == 200) {
      return response.body();
    }
    String detail = Json.MAPPER.readValue(response.body(), Problem.Details.class).detail();
    throw response.statusCode() < 500 ? new Refusal(detail) : new StoreException(detail);
  }

  private UncheckedIOException unanswered(IOException cause) {
    return new UncheckedIOException(
        "The service at %s did not answer (%s).".formatted(service.url(), Failures.describe(cause)),
        cause);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
