package org.indexops.ops.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SpooledBodyTest {
  @Test
  void aDownloadThatFailsHalfWayIsAnErrorWithNoneOfItsRows() throws Exception {
    SpooledBody.Content half =
        out -> {
          out.write("row\n".repeat(100_000).getBytes(StandardCharsets.UTF_8));
          throw new IOException("The database has gone");
        };
    Javalin server =
        Javalin.create(
                config ->
                    config.routes.get(
                        "/", http -> SpooledBody.send(new Request(http, Optional.empty()), half)))
            .start("127.0.0.1", 0);
    try {
      HttpResponse<String> answer =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .build()
              .send(
                  HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port())).build(),
                  HttpResponse.BodyHandlers.ofString());

      assertThat(answer.statusCode()).isEqualTo(500);
      assertThat(answer.body()).doesNotContain("row");
    } finally {
      server.stop();
    }
  }
}
