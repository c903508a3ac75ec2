package org.indexops.ops.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.indexops.db.delivery.Channel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** Against an SMTP server on loopback that insists on STARTTLS and a login. */
@Tag("slow")
class MailTest {
  private static LoopbackCertificate certificate;

  @TempDir Path home;
  private final List<String> received = new CopyOnWriteArrayList<>();
  private SMTPServer server;

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    certificate = LoopbackCertificate.in(folder);
  }

  @BeforeEach
  void start() throws IOException {
    server =
        SMTPServer.port(0)
            .bindAddress(InetAddress.getLoopbackAddress())
            .hostName("localhost")
            .requireTLS()
            .startTlsSocketFactory(certificate.server(), false)
            .requireAuth()
            .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory(MailTest::logIn))
            .messageHandlerFactory(context -> new Mailboxes())
            .build();
    server.start();
    Files.writeString(home.resolve("password"), "right");
    Files.copy(certificate.pem(), home.resolve("ca.pem"));
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  @Test
  void aPermanentRefusalStopsAndATemporaryOneIsTriedAgain() throws IOException {
    try (QueueFixture queue = queue("ca_file: ca.pem", "fund", "unknown", "spam", "full")) {
      queue.send(Channel.MAIL, 0, 15, 9000);

      assertThat(received).containsExactly("fund@example.com");
      assertThat(outcomes(queue))
          .containsExactlyInAnyOrder(
              "fund@example.com DELIVERED 1",
              "unknown@example.com ABANDONED 1",
              "spam@example.com ABANDONED 1",
              "full@example.com PENDING 3");
      assertThat(queue.alerts()).hasSize(2).anyMatch(text -> text.contains("550 No such mailbox"));
    }
  }

  @Test
  void mailWaitsForTheDeskToMendItsPassword() throws IOException {
    Files.writeString(home.resolve("password"), "wrong");
    try (QueueFixture queue = queue("ca_file: ca.pem", "fund")) {
      queue.send(Channel.MAIL, 0);
      Files.writeString(home.resolve("password"), "right");
      queue.send(Channel.MAIL, 15);

      assertThat(outcomes(queue)).containsExactly("fund@example.com DELIVERED 2");
    }
  }

  @Test
  void aCertificateThatNobodyVouchesForGetsNothing() throws IOException {
    try (QueueFixture queue = queue("security: starttls", "fund")) {
      queue.send(Channel.MAIL, 0);

      assertThat(outcomes(queue)).containsExactly("fund@example.com PENDING 1");
    }
  }

  @Test
  void aMailThatWasQueuedCountsAsDeliveredThoughTheConnectionIsResetAtQuit() throws IOException {
    try (ServerSocket abrupt = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        QueueFixture queue =
            new QueueFixture(
                home,
                """
                delivery:
                  smtp: {host: localhost, port: %s, security: none, from: desk@example.com}
                  recipients: [{audience: clients, mail: fund@example.com}]
                """
                    .formatted(abrupt.getLocalPort()),
                "review")) {
      CompletableFuture<Void> served = CompletableFuture.runAsync(() -> resetAtQuit(abrupt));
      queue.send(Channel.MAIL, 0);
      served.join();

      assertThat(outcomes(queue)).containsExactly("fund@example.com DELIVERED 1");
    }
  }

  private static void resetAtQuit(ServerSocket server) {
    try (Socket socket = server.accept()) {
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
      String answer = "220 ready\r\n";
      boolean data = false;
      for (String line = ""; !line.equals("QUIT"); ) {
        socket.getOutputStream().write(answer.getBytes(StandardCharsets.UTF_8));
        line = in.readLine();
        data = data ? !line.equals(".") : line.equals("DATA");
        answer = line.equals("DATA") ? "354 go on\r\n" : data ? "" : "250 queued\r\n";
      }
      socket.setSoLinger(true, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private QueueFixture queue(String smtp, String... mailboxes) throws IOException {
    return new QueueFixture(
        home,
        """
        delivery:
          smtp: {host: localhost, port: %s, from: desk@example.com, user: desk, password_file: password, %s}
          recipients: [{audience: clients, mail: [%s@example.com]}]
        """
            .formatted(server.getPortAllocated(), smtp, String.join("@example.com, ", mailboxes)),
        "review");
  }

  private static Stream<String> outcomes(QueueFixture queue) {
    return queue.deliveries(Channel.MAIL).stream()
        .map(
            delivery ->
                "%s %s %s"
                    .formatted(delivery.address(), delivery.state(), delivery.attempts().size()));
  }

  @SuppressWarnings("UnusedVariable") // The server's interface has the context.
  private static void logIn(String user, String password, MessageContext context)
      throws LoginFailedException {
    if (!user.equals("desk") || !password.equals("right")) {
      throw new LoginFailedException();
    }
  }

  private final class Mailboxes implements MessageHandler {
    private String mailbox = "";

    @Override
    public void from(String sender) {}

    @Override
    public void recipient(String address) throws RejectException {
      if (address.startsWith("unknown")) {
        throw new RejectException(550, "No such mailbox");
      } else if (address.startsWith("full")) {
        throw new RejectException(452, "Try later");
      }
      mailbox = address;
    }

    @Override
    public String data(InputStream data) throws IOException, RejectException {
      data.transferTo(OutputStream.nullOutputStream());
      if (mailbox.startsWith("spam")) {
        throw new RejectException(554, "Looks like spam");
      }
      received.add(mailbox);
      return "queued";
    }

    @Override
    public void done() {}
  }
}
