package org.indexops.ops.web.console;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.table.TableView;
import org.jspecify.annotations.Nullable;

/** The parts of a page that its reader may see, and the table of the one that is open. */
public record Tabs(List<Link> links, String current, @Nullable Table table) {
  static final Tabs NONE = new Tabs(List.of(), "", null);

  /** One without a view is drawn by its page's template. */
  record Tab(String label, Role role, @Nullable TableView<?> sheet) {
    Tab(String label, TableView<?> sheet) {
      this(label, sheet.role(), sheet);
    }

    String key() {
      return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
  }

  static Tabs of(Request request, TableView<?> only) {
    return new Tabs(List.of(), "", Table.of(only, request));
  }

  /** The first is open, unless the request names another that its caller may see. */
  static Tabs of(Request request, Tab... all) {
    return at(request.http().path(), request, all);
  }

  /** For a page that also answers its forms, whose paths are not its own. */
  static Tabs at(String path, Request request, Tab... all) {
    List<Tab> allowed =
        Stream.of(all).filter(tab -> request.caller().role().includes(tab.role())).toList();
    Tab open =
        allowed.stream()
            .filter(tab -> request.query("tab").equals(Optional.of(tab.key())))
            .findFirst()
            .orElse(allowed.get(0));
    Address page =
        new Address(path, Address.of(request).query())
            .with("q", null)
            .with("sort", null)
            .with("page", null);
    return new Tabs(
        allowed.stream()
            .map(
                tab ->
                    new Link(tab.label(), page.with("tab", tab.key()) + "#tabs", tab.equals(open)))
            .toList(),
        open.key(),
        open.sheet() == null ? null : Table.of(open.sheet(), request));
  }
}
