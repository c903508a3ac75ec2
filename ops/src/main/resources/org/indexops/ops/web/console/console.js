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

// A note of what was done should not come back with each reload.
const here = new URL(location.href);
if (here.searchParams.has("done")) {
  here.searchParams.delete("done");
  history.replaceState(null, "", here);
}

if ("refresh" in document.body.dataset) {
  setInterval(() => typing() || location.reload(), 60_000);
}

// On a phone the sections scroll sideways.
const section = document.querySelector("aside [aria-current]");
section?.parentElement.scrollTo(section.offsetLeft - innerWidth / 3, 0);

document.querySelector("#main .fields :invalid")?.focus();

// Advancing can take a while, and a second click would advance again.
for (const form of document.querySelectorAll("form[action='/clock/advance']")) {
  form.addEventListener("submit", () => {
    const button = form.querySelector("button");
    button.disabled = true;
    button.textContent = "Advancing…";
  });
}
