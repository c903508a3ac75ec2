package org.indexops.ops.delivery;

import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.indexops.db.delivery.Channel;
import org.indexops.db.delivery.Message;

/** One mailbox. Each gets a mail of its own, and so learns nothing of the others. */
public record MailDestination(MailServer server, String address) implements Destination {
  private static final String TIMEOUT_MILLIS = "20000";
  private static final int LOGIN_NEEDED = 530;

  @Override
  public Channel channel() {
    return Channel.MAIL;
  }

  @Override
  public void check() throws IOException {
    if (server.password() != null) {
      server.password().read();
    }
    server.trusted().context();
  }

  @Override
  public void send(UUID id, Message message) throws IOException {
    Session session = Session.getInstance(properties());
    try {
      MimeMessage mail = compose(session, id, message);
      Transport transport = session.getTransport("smtp");
      try {
        transport.connect(
            server.host(),
            server.port(),
            server.user(),
            server.password() == null ? null : server.password().read());
        transport.sendMessage(mail, mail.getAllRecipients());
      } finally {
        quit(transport);
      }
    } catch (MessagingException e) {
      Optional<String> refusal = refusal(e);
      throw refusal.isPresent()
          ? new RefusedException(refusal.get())
          : new IOException(e.getMessage(), e);
    }
  }

  private static void quit(Transport transport) {
    try {
      transport.close();
    } catch (MessagingException e) {
      // The mail was queued or not by the answer to its data, whatever becomes of the connection.
    }
  }

  /**
   * A 5xx answer to the mailbox or to the mail itself is final. One to our login or our own address
   * is for the desk to mend, and the mail waits for that.
   */
  private static Optional<String> refusal(MessagingException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      int code =
          cause instanceof SMTPAddressFailedException mailbox
              ? mailbox.getReturnCode()
              : cause instanceof SMTPSendFailedException mail
                      && !mail.getCommand().startsWith("MAIL")
                  ? mail.getReturnCode()
                  : 0;
      if (code / 100 == 5 && code != LOGIN_NEEDED) {
        return Optional.of("the mail server answered " + cause.getMessage());
      }
    }
    return Optional.empty();
  }

  private MimeMessage compose(Session session, UUID id, Message message) throws MessagingException {
    MimeMessage mail = new MimeMessage(session);
    mail.setFrom(new InternetAddress(server.from()));
    mail.setRecipient(RecipientType.TO, new InternetAddress(address));
    mail.setHeader("Subject", MailSubject.encode(message.subject()));
    mail.setHeader("Auto-Submitted", "auto-generated");
    mail.setHeader("X-Indexops-Id", id.toString());
    if (message.html() == null) {
      mail.setText(message.text(), "UTF-8");
    } else {
      mail.setContent(
          new MimeMultipart(
              "alternative", part(message.text(), "plain"), part(message.html(), "html")));
    }
    mail.saveChanges();
    // After saving, which makes up a new id each time.
    mail.setHeader("Message-ID", "<%s@indexops>".formatted(id));
    return mail;
  }

  private static MimeBodyPart part(String text, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(text, "UTF-8", subtype);
    return part;
  }

  private Properties properties() throws IOException {
    String starttls = String.valueOf(server.security() == MailServer.Security.STARTTLS);
    Properties properties = new Properties();
    Map.of(
            "connectiontimeout",
            TIMEOUT_MILLIS,
            "timeout",
            TIMEOUT_MILLIS,
            "writetimeout",
            TIMEOUT_MILLIS,
            "auth",
            String.valueOf(server.user() != null),
            "starttls.enable",
            starttls,
            "starttls.required",
            starttls,
            "ssl.enable",
            String.valueOf(server.security() == MailServer.Security.TLS),
            "ssl.checkserveridentity",
            "true")
        .forEach((key, value) -> properties.setProperty("mail.smtp." + key, value));
    properties.put("mail.smtp.ssl.socketFactory", server.trusted().context().getSocketFactory());
    // Or it would try again with Java's own authorities.
    properties.setProperty("mail.smtp.socketFactory.fallback", "false");
    return properties;
  }
}
