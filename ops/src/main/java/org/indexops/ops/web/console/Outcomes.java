package org.indexops.ops.web.console;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.UUID;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.view.RecentResults;

/**
 * Carries what a form did to the page that follows it. That page is fetched anew, so reloading it
 * repeats nothing. The outcome stays here, so no link can put words in the console's mouth.
 */
final class Outcomes {
  private record Key(String user, String id) {}

  private final RecentResults<Key, Record> waiting = new RecentResults<>(200);

  void redirect(Request request, String path, Record outcome) {
    String id = UUID.randomUUID().toString();
    waiting.put(new Key(request.caller().name(), id), outcome);
    request
        .http()
        .redirect(path + (path.contains("?") ? "&" : "?") + "done=" + id, HttpStatus.SEE_OTHER);
  }

  <T extends Record> Optional<T> find(Request request, Class<T> type) {
    return key(request).flatMap(waiting::find).filter(type::isInstance).map(type::cast);
  }

  /** For a secret, which is shown once. */
  synchronized <T extends Record> Optional<T> take(Request request, Class<T> type) {
    Optional<T> found = find(request, type);
    found.flatMap(outcome -> key(request)).ifPresent(waiting::remove);
    return found;
  }

  private static Optional<Key> key(Request request) {
    return request
        .identified()
        .flatMap(caller -> request.query("done").map(id -> new Key(caller.name(), id)));
  }
}
