// Conveniences only: every page works without this.
"use strict";

const typing = () => document.activeElement.matches("input, select, textarea");

document.addEventListener("keydown", (event) => {
  const search = document.querySelector("input[type=search]");
  if (event.key === "/" && search && !typing()) {
    event.preventDefault();
    search.select();
    search.focus();
  }
});

// Behind a proxy, only the browser knows the server's public address.
for (const address of document.querySelectorAll("[data-address]")) {
  address.prepend(location.origin);
}

// The server writes every time in UTC, in alerts' sentences too. Only the browser knows the reader's
// zone. Notices and machine text are records, and stay as they are.
const UTC_TIME = /(\d{4}-\d\d-\d\d) (\d\d:\d\d) UTC/;
const zoned = new Intl.DateTimeFormat("en-GB", {
  year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit", hourCycle: "h23",
});
const zoneName = new Intl.DateTimeFormat(undefined, { timeZoneName: "short" });
const part = (format, at, type) => format.formatToParts(at).find((one) => one.type === type).value;
const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (texts.nextNode()) {
  const text = texts.currentNode;
  const found = UTC_TIME.exec(text.data);
  const at = found && new Date(`${found[1]}T${found[2]}Z`);
  if (found && !isNaN(at) && !text.parentElement.closest("time, pre, code, textarea, option, .machine")) {
    const [year, month, day, hour, minute] = ["year", "month", "day", "hour", "minute"].map((type) => part(zoned, at, type));
    const time = Object.assign(document.createElement("time"), {
      dateTime: at.toISOString(),
      title: found[0],
      textContent: `${year}-${month}-${day} ${hour}:${minute} ${part(zoneName, at, "timeZoneName")}`,
    });
    const rest = text.splitText(found.index);
    rest.deleteData(0, found[0].length);
    rest.before(time);
  }
}

// A note of what was done should not come back with each reload.
const here = new URL(location.href);
if (here.searchParams.has("done")) {
  here.searchParams.delete("done");
  history.replaceState(null, "", here);
}

// A refused form comes back as the answer to its sending. A reload must fetch it, not send it again.
if ("formPage" in document.body.dataset) {
  history.replaceState(null, "", document.body.dataset.formPage);
}

// A double click sends a form once. A form that gives a download stays on its page, so it is freed.
for (const form of document.querySelectorAll("form[method=post]")) {
  let sent = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sent < 2000) {
      event.preventDefault();
    } else {
      sent = event.timeStamp;
    }
  });
}

if ("refresh" in document.body.dataset) {
  setInterval(() => typing() || location.reload(), 60_000);
}

// On a phone the sections scroll sideways.
const section = document.querySelector("aside [aria-current]");
section?.closest("nav").scrollTo(section.offsetLeft - innerWidth / 3, 0);

document.querySelector("#main .fields :invalid")?.focus();

// Advancing can take a while, and a second click would advance again.
for (const form of document.querySelectorAll("form[action='/clock/advance']")) {
  form.addEventListener("submit", () => {
    const button = form.querySelector("button");
    button.disabled = true;
    button.textContent = "Advancing…";
  });
}
