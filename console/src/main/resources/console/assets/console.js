// Every page works without this; it adds focus on errors, printing, confirmation and live progress.
"use strict";

const POLL_MILLISECONDS = 1000;

/**
 * Keeps a region up to date until the page no longer has one.
 * @param {Element} region
 * @returns {Promise<void>}
 */
async function follow(region) {
  for (;;) {
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    const answer = await fetch(location.href).catch(() => null);
    if (answer && answer.status < 500) {
      const fresh = new DOMParser().parseFromString(await answer.text(), "text/html").querySelector("[data-follow]");
      if (!fresh) {
        location.reload();
        return;
      }
      if (fresh.textContent !== region.textContent) {
        region.replaceChildren(...fresh.childNodes);
      }
    }
  }
}

/** @type {HTMLElement | null} */ (document.querySelector("[data-focus]"))?.focus();
document.querySelector("[data-print]")?.addEventListener("click", () => window.print());
document.querySelectorAll("[data-follow]").forEach(follow);
for (const form of document.querySelectorAll("form[data-confirm]")) {
  form.addEventListener("submit", (event) => {
    if (!window.confirm(form.getAttribute("data-confirm") ?? "")) {
      event.preventDefault();
    }
  });
}
