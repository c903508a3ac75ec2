package org.indexops.ops.web.console;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Route;

/** The console's styles and scripts, all from the class path. */
public final class Assets {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> FILES =
      Map.of(
          "console.css",
          "console.css",
          "console.js",
          "console.js",
          "chart.js",
          "chart.js",
          "icon.svg",
          "icon.svg",
          "uplot.css",
          UPLOT + "uPlot.min.css",
          "uplot.js",
          UPLOT + "uPlot.iife.min.js");

  private Assets() {}

  public static Route route() {
    return Route.page(
        "/assets/{name}",
        null,
        request -> {
          String name = request.path("name");
          String resource =
              Optional.ofNullable(FILES.get(name))
                  .orElseThrow(() -> Problem.notFound("file " + name));
          try (InputStream file = requireNonNull(Assets.class.getResourceAsStream(resource))) {
            request
                .http()
                .header("Cache-Control", "max-age=300")
                .contentType(
                    (name.endsWith(".css")
                            ? "text/css"
                            : name.endsWith(".js") ? "text/javascript" : "image/svg+xml")
                        + "; charset=utf-8")
                .result(file.readAllBytes());
          }
        });
  }
}
