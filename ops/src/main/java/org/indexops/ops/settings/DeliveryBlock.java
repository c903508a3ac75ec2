package org.indexops.ops.settings;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.delivery.Audience;
import org.indexops.intake.yaml.Scalars;
import org.indexops.intake.yaml.YamlFile;
import org.indexops.intake.yaml.YamlMapping;
import org.indexops.ops.delivery.DeliverySettings;
import org.indexops.ops.delivery.Destination;
import org.indexops.ops.delivery.MailDestination;
import org.indexops.ops.delivery.MailServer;
import org.indexops.ops.delivery.Secret;
import org.indexops.ops.delivery.TrustedCertificates;
import org.indexops.ops.delivery.Webhook;
import org.indexops.ops.delivery.WebhookSignature;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the {@code delivery} block of {@code settings.yaml}. */
record DeliveryBlock(YamlFile file) {
  private static final List<String> KEYS = List.of("folder", "smtp", "recipients");
  private static final List<String> SMTP =
      List.of(
          "host", "port", "security", "from", "user", "password_env", "password_file", "ca_file");
  private static final List<String> RECIPIENT =
      List.of(
          "audience",
          "portfolio",
          "mail",
          "webhook",
          "secret_env",
          "secret_file",
          "signature",
          "ca_file");
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]", "::1");

  DeliverySettings read(YamlMapping settings) {
    return settings.mapping("delivery", KEYS).map(this::delivery).orElse(DeliverySettings.DEFAULTS);
  }

  private DeliverySettings delivery(YamlMapping keys) {
    Optional<MailServer> server = keys.mapping("smtp", SMTP).flatMap(this::server);
    List<DeliverySettings.Recipient> recipients = new ArrayList<>();
    for (Node node : keys.oneOrMore("recipients")) {
      YamlMapping.of(file, node, RECIPIENT)
          .ifPresent(
              entry -> {
                if (entry.has("mail") && !keys.has("smtp")) {
                  entry.fault("mail", "expected an smtp block too");
                }
                recipients.addAll(recipients(entry, server));
              });
    }
    return new DeliverySettings(
        keys.optional("folder", Path::of).orElse(DeliverySettings.DEFAULTS.folder()), recipients);
  }

  private Optional<MailServer> server(YamlMapping keys) {
    Optional<String> host = keys.required("host", Scalars::line);
    Optional<String> from = keys.required("from", DeliveryBlock::mailbox);
    MailServer.Security security =
        keys.optional("security", text -> Coded.parse(MailServer.Security.class, text))
            .orElse(MailServer.Security.STARTTLS);
    int port = keys.optional("port", DeliveryBlock::port).orElse(security.usualPort());
    Optional<String> user = keys.optional("user", Scalars::line);
    Optional<Secret> password = secret(keys, "password");
    if (user.isPresent() != password.isPresent()) {
      keys.fault("user", "expected user together with password_env or password_file");
    }
    if (password.isPresent()
        && security == MailServer.Security.NONE
        && host.filter(LOOPBACK::contains).isEmpty()) {
      keys.fault("security", "expected starttls or tls, to protect the password");
    }
    return host.flatMap(
        name ->
            from.map(
                sender ->
                    new MailServer(
                        name,
                        port,
                        security,
                        sender,
                        user.orElse(null),
                        password.orElse(null),
                        trusted(keys))));
  }

  private List<DeliverySettings.Recipient> recipients(
      YamlMapping keys, Optional<MailServer> server) {
    Optional<Audience> audience =
        keys.required("audience", text -> Coded.parse(Audience.class, text));
    Optional<String> portfolio = keys.optional("portfolio", Scalars::line);
    if (audience
        .filter(found -> (found == Audience.PROVIDER) != portfolio.isPresent())
        .isPresent()) {
      keys.fault("portfolio", "expected a portfolio for the audience provider, and for no other");
    }
    if (!keys.has("mail") && !keys.has("webhook")) {
      keys.fault("audience", "expected mail or a webhook for it");
    }
    List<Destination> destinations = new ArrayList<>();
    keys.list("mail", DeliveryBlock::mailbox)
        .forEach(
            address ->
                server.ifPresent(smtp -> destinations.add(new MailDestination(smtp, address))));
    Optional<Secret> secret = secret(keys, "secret");
    if (keys.has("webhook") != secret.isPresent()) {
      keys.fault("audience", "expected webhook together with secret_env or secret_file");
    }
    WebhookSignature signature =
        keys.optional("signature", text -> Coded.parse(WebhookSignature.class, text))
            .orElse(WebhookSignature.STANDARD);
    keys.optional("webhook", DeliveryBlock::url)
        .ifPresent(
            url ->
                secret.ifPresent(
                    key -> destinations.add(new Webhook(url, key, signature, trusted(keys)))));
    return audience.stream()
        .flatMap(
            found ->
                destinations.stream()
                    .map(to -> new DeliverySettings.Recipient(found, portfolio.orElse(null), to)))
        .toList();
  }

  private TrustedCertificates trusted(YamlMapping keys) {
    return keys.optional("ca_file", file.path()::resolveSibling)
        .map(TrustedCertificates::new)
        .orElse(TrustedCertificates.JAVA);
  }

  private Optional<Secret> secret(YamlMapping keys, String name) {
    if (keys.has(name + "_env") && keys.has(name + "_file")) {
      keys.fault(name + "_file", "expected this or %s_env, not both".formatted(name));
    }
    return keys.optional(name + "_env", Scalars::line)
        .map(variable -> new Secret(variable, null))
        .or(
            () ->
                keys.optional(name + "_file", file.path()::resolveSibling)
                    .map(path -> new Secret(null, path)));
  }

  private static String mailbox(String text) {
    try {
      InternetAddress address = new InternetAddress(Scalars.line(text), true);
      if (!address.isGroup() && text.matches("[ -~]+")) {
        return text;
      }
    } catch (AddressException e) {
      throw new IllegalArgumentException("expected one mail address, such as desk@example.com", e);
    }
    throw new IllegalArgumentException("expected one mail address, in ASCII");
  }

  private static URI url(String text) {
    URI url = URI.create(text);
    if (url.getHost() == null
        || url.getUserInfo() != null
        || !("https".equals(url.getScheme())
            || ("http".equals(url.getScheme()) && LOOPBACK.contains(url.getHost())))) {
      throw new IllegalArgumentException(
          "expected an https address with no user name; http will do only on this machine");
    }
    return url;
  }

  private static int port(String text) {
    if (!text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > 65_535) {
      throw new IllegalArgumentException("expected a port from 1 to 65535");
    }
    return Integer.parseInt(text);
  }
}
