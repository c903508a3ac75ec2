package org.indexops.ops.web.api;

import java.util.List;
import org.indexops.db.access.Role;
import org.indexops.db.decision.PackStore;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.jooq.DSLContext;

/** Committee packs, which a browser shows and a program saves. */
public final class PackRoutes {
  public static final String HTML = "text/html; charset=utf-8";

  private PackRoutes() {}

  public static String path(String sha256) {
    return "/api/v1/packs/" + sha256;
  }

  public static Route byHash(DSLContext sql) {
    return Route.file(
        path("{sha256}"),
        Role.OPERATOR,
        "The committee pack whose hash is in an approval's audit entry, byte for byte.",
        List.of(),
        HTML,
        request ->
            send(
                request,
                new PackStore(sql)
                    .document(request.path("sha256"))
                    .orElseThrow(() -> Problem.notFound("committee pack with that hash"))));
  }

  public static void send(Request request, byte[] document) {
    send(request, "committee-pack.html", document);
  }

  /** Such a document's styles are inline, so it needs a policy of its own. */
  public static void send(Request request, String name, byte[] document) {
    request
        .http()
        .header(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
        .header("Content-Disposition", "inline; filename=\"" + name + "\"")
        .contentType(HTML)
        .result(document);
  }
}
