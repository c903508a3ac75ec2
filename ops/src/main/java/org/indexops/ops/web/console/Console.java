package org.indexops.ops.web.console;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.indexops.ops.web.view.FamilyLookup;
import org.jspecify.annotations.Nullable;

/** Puts a page in its frame and sends it. */
public final class Console {
  private record Section(String label, String path, Role role) {}

  private record Group(String label, List<Section> sections) {}

  /** The links of one group of sections that the reader may open. */
  public record Menu(String label, List<Link> links) {}

  private record Note(String text) {}

  private record Refused(String text) {}

  /** What every page has around it. {@code nextStep} is set where the clock can be advanced. */
  public record Frame(
      String provider,
      @Nullable Caller user,
      List<Menu> navigation,
      String csrf,
      String here,
      @Nullable String note,
      @Nullable Mistake mistake,
      boolean posted,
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
                  new Section("Parallel run", "/parallel", Role.OPERATOR),
                  new Section("Audit trail", "/audit", Role.OPERATOR),
                  new Section("Users", "/users", Role.ADMIN))));

  private final Templates templates = new Templates();
  private final Outcomes outcomes = new Outcomes();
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
          isPosted(http)
              ? formPage(http).orElse("/")
              : http.path() + (http.queryString() == null ? "" : "?" + http.queryString());
      http.redirect(
          Address.of("/login").with("back", back.equals("/") ? null : back).toString(),
          HttpStatus.SEE_OTHER);
    } else if (problem.status() == 428) {
      http.redirect("/password", HttpStatus.SEE_OTHER);
    } else {
      // After a fault of ours the store may be out of reach, so the frame asks it nothing.
      Optional<Caller> caller = problem.status() >= 500 ? Optional.empty() : gate.inBrowser(http);
      Optional<String> form = isPosted(http) ? formPage(http) : Optional.empty();
      if (caller.isPresent()
          && form.isPresent()
          && Set.of(400, 409, 422).contains(problem.status())) {
        outcomes.redirect(
            new Request(http, caller),
            form.get(),
            new Refused(CycleWords.within(problem.detail())));
        return;
      }
      send(
          http.status(problem.status()),
          caller,
          form.orElse("/"),
          null,
          null,
          Page.of("problem", "", title(problem.status())).with(problem));
    }
  }

  /** A mistake in its query gives the page without that part, and says so. */
  Route page(String path, Role role, Function<Request, Page> page) {
    return Route.page(
        path,
        role,
        request -> {
          try {
            show(request, page.apply(request));
          } catch (RuntimeException failure) {
            Problem.Details problem = Mistake.explain(failure);
            if (problem.status() >= 500) {
              throw failure;
            }
            Page without = Mistake.pageWithout(request, page).orElseThrow(() -> failure);
            request.http().status(problem.status());
            show(
                request,
                without,
                Mistake.inQuery(
                    request, problem.detail() + " This page is shown without that choice."));
          }
        });
  }

  /** If it is refused, its {@code page} comes back with the reason and with what was typed. */
  Route form(String path, Role role, Route.Handler handler, Function<Request, Page> page) {
    return Route.form(
        path,
        role,
        request -> {
          try {
            handler.handle(request);
          } catch (RuntimeException failure) {
            Problem.Details problem = Mistake.explain(failure);
            Problem.setStatus(request.http(), problem.status());
            show(request, page.apply(request), Mistake.inForm(request, problem.detail()));
          }
        });
  }

  void show(Request request, Page page) {
    show(
        request,
        page,
        outcomes
            .find(request, Refused.class)
            .map(refused -> new Mistake(refused.text(), List.of()))
            .orElse(null));
  }

  /** Goes on to a page, which says what was done. */
  void done(Request request, String path, String text) {
    outcomes.redirect(request, local(path), new Note(CycleWords.within(text)));
  }

  Outcomes outcomes() {
    return outcomes;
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

  private void show(Request request, Page page, @Nullable Mistake mistake) {
    Context http = request.http();
    send(
        http,
        request.identified(),
        isPosted(http) ? formPage(http).orElse("/") : Address.of(request).toString(),
        outcomes.find(request, Note.class).map(Note::text).orElse(null),
        mistake,
        page);
  }

  private static boolean isPosted(Context http) {
    return !http.method().name().equals("GET");
  }

  /** Where the form that was sent is, if the browser says. */
  private static Optional<String> formPage(Context http) {
    return Optional.ofNullable(http.header("Referer"))
        .map(
            address ->
                local(
                    address
                        .replaceFirst("^https?://[^/]+", "")
                        .replaceFirst("[?&]done=[\\w-]+$", "")));
  }

  private static String title(int status) {
    return switch (status) {
      case 403 -> "Not allowed";
      case 404, 405 -> "Not found";
      case 429, 503 -> "Try again shortly";
      default -> status >= 500 ? "Something went wrong" : "That cannot be done";
    };
  }

  private boolean isRehearsal() {
    return new LiveStore(lookup.sql()).clockOffset().isPresent();
  }

  private void send(
      Context http,
      Optional<Caller> caller,
      String here,
      @Nullable String note,
      @Nullable Mistake mistake,
      Page page) {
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
            mistake,
            isPosted(http),
            caller.isPresent() ? lookup.now() : null,
            caller.isPresent() && isRehearsal(),
            nextStep);
    http.contentType("text/html; charset=utf-8")
        .result(templates.fill(page.template(), new Model(frame, page, page.body())));
  }
}
