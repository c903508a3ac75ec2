package org.indexops.ops.web.console;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.indexops.db.access.Role;
import org.indexops.db.schedule.LiveStore;
import org.indexops.ops.web.access.AccessFilter;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.RecentResults;
import org.jspecify.annotations.Nullable;

/** Puts a page in its frame and sends it. */
public final class Console {
  private record Section(String label, String path, Role role) {}

  private record Group(String label, List<Section> sections) {}

  /** The links of one group of sections that the reader may open. */
  public record Menu(String label, List<Link> links) {}

  private record Note(String user, String text) {}

  /** What every page has around it. {@code nextStep} is set where the clock can be advanced. */
  public record Frame(
      String provider,
      @Nullable Caller user,
      List<Menu> navigation,
      String csrf,
      String here,
      @Nullable String note,
      @Nullable Instant now,
      boolean rehearsal,
      @Nullable String nextStep) {}

  /** A template's root. */
  public record Model(Frame frame, Page page, @Nullable Record body) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Desk",
              List.of(
                  new Section("Today", "/", Role.VIEWER),
                  new Section("Calendar", "/calendar", Role.VIEWER),
                  new Section("Warnings", "/warnings", Role.OPERATOR),
                  new Section("Decisions", "/decisions", Role.OPERATOR))),
          new Group(
              "Indexes",
              List.of(
                  new Section("Indexes", "/indexes", Role.VIEWER),
                  new Section("Reviews", "/reviews", Role.VIEWER),
                  new Section("Private index", "/private", Role.VIEWER),
                  new Section("Definitions", "/definitions", Role.OPERATOR),
                  new Section("Corrections", "/corrections", Role.OPERATOR))),
          new Group(
              "Data",
              List.of(
                  new Section("Securities", "/securities", Role.OPERATOR),
                  new Section("Events", "/events", Role.VIEWER),
                  new Section("Loads", "/loads", Role.OPERATOR))),
          new Group(
              "Outgoing",
              List.of(
                  new Section("Notices", "/notices", Role.VIEWER),
                  new Section("Deliveries", "/deliveries", Role.OPERATOR))),
          new Group(
              "Control",
              List.of(
                  new Section("Audit trail", "/audit", Role.OPERATOR),
                  new Section("Users", "/users", Role.ADMIN))));

  private final Templates templates = new Templates();
  private final RecentResults<String, Note> notes = new RecentResults<>(200);
  private final FamilyLookup lookup;
  private final AccessFilter gate;
  private final Rehearsal rehearsal;

  public Console(FamilyLookup lookup, AccessFilter gate, Rehearsal rehearsal) {
    this.lookup = lookup;
    this.gate = gate;
    this.rehearsal = rehearsal;
  }

  /** Sends whoever has not logged in to do so; shows anyone else what went wrong. */
  public void explain(Context http, Problem.Details problem) {
    if (problem.status() == 401) {
      String back =
          http.method().name().equals("GET")
              ? http.path() + (http.queryString() == null ? "" : "?" + http.queryString())
              : "/";
      http.redirect(
          Address.of("/login").with("back", back.equals("/") ? null : back).toString(),
          HttpStatus.SEE_OTHER);
    } else if (problem.status() == 428) {
      http.redirect("/password", HttpStatus.SEE_OTHER);
    } else {
      // After a fault of ours the store may be out of reach, so the frame asks it nothing.
      Optional<Caller> caller = problem.status() >= 500 ? Optional.empty() : gate.inBrowser(http);
      send(
          http.status(problem.status()),
          caller,
          "/",
          null,
          Page.of("problem", "", Words.of(problem.title().toLowerCase(Locale.ROOT))).with(problem));
    }
  }

  Route page(String path, Role role, Function<Request, Page> page) {
    return Route.page(path, role, request -> show(request, page.apply(request)));
  }

  void show(Request request, Page page) {
    String note =
        request
            .query("done")
            .flatMap(notes::find)
            .filter(
                found -> request.identified().map(Caller::name).equals(Optional.of(found.user())))
            .map(Note::text)
            .orElse(null);
    send(
        request.http(),
        request.identified(),
        request.http().method().name().equals("GET") ? Address.of(request).toString() : "/",
        note,
        page);
  }

  /**
   * Goes on to a page, which says what was done. The text stays here, so no link can put words in
   * the console's mouth.
   */
  void done(Request request, String path, String text) {
    String id = UUID.randomUUID().toString();
    notes.put(id, new Note(request.caller().name(), CycleWords.within(text)));
    request
        .http()
        .redirect(
            local(path) + (local(path).contains("?") ? "&" : "?") + "done=" + id,
            HttpStatus.SEE_OTHER);
  }

  Rehearsal rehearsal() {
    return isRehearsal() ? rehearsal : Rehearsal.NONE;
  }

  /** The path if it is one of this server's, and otherwise the first page. */
  static String local(String path) {
    return path.matches("/(?!/)[\\w/%?&=.*+~:-]*") ? path : "/";
  }

  /**
   * A notice's styles are inline, and its template may be a user's, so it gets a sandbox of its
   * own.
   */
  static void sendNotice(Request request, String html) {
    request
        .http()
        .header(
            "Content-Security-Policy",
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'")
        .contentType("text/html; charset=utf-8")
        .result(html);
  }

  private static List<Menu> menus(Caller user, Page page) {
    return GROUPS.stream()
        .map(
            group ->
                new Menu(
                    group.label(),
                    group.sections().stream()
                        .filter(section -> user.role().includes(section.role()))
                        .map(
                            section ->
                                new Link(
                                    section.label(),
                                    section.path(),
                                    section.path().equals(page.section())))
                        .toList()))
        .filter(menu -> !menu.links().isEmpty())
        .toList();
  }

  private boolean isRehearsal() {
    return new LiveStore(lookup.sql()).clockOffset().isPresent();
  }

  private void send(
      Context http, Optional<Caller> caller, String here, @Nullable String note, Page page) {
    List<Menu> navigation = caller.map(user -> menus(user, page)).orElse(List.of());
    String nextStep =
        caller
            .filter(Caller::insider)
            .flatMap(user -> rehearsal().clock())
            .map(Rehearsal.ClockControl::next)
            .orElse(null);
    Frame frame =
        new Frame(
            lookup.engine().configuration().settings().providerName(),
            caller.orElse(null),
            navigation,
            gate.cookies().formToken(http),
            here,
            note,
            caller.isPresent() ? lookup.now() : null,
            caller.isPresent() && isRehearsal(),
            nextStep);
    http.contentType("text/html; charset=utf-8")
        .result(templates.fill(page.template(), new Model(frame, page, page.body())));
  }
}
