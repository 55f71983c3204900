// Sends the chosen file as a request's body, and shows the findings that the server renders.
"use strict";
(() => {
  const [form, file, profile, status, result] =
    ["upload", "file", "profile", "status", "result"].map((id) => document.getElementById(id));
  let running;

  function say(text, style) {
    status.textContent = text;
    status.className = style;
  }

  async function send(format, show) {
    const chosen = file.files[0];
    running?.abort();
    if (chosen.size > form.dataset.limit * 2 ** 20) {
      return say(form.dataset.large, "notice bad");
    }
    const { signal } = (running = new AbortController());
    const url = new URL(form.getAttribute("action"), location.origin);
    url.searchParams.set("name", chosen.name.replace(/\p{Cc}/gu, " "));
    url.searchParams.set("format", format);
    if (profile.value) url.searchParams.set("profile", profile.value);
    say(form.dataset.busy, "notice");
    try {
      const response = await fetch(url, { method: "POST", body: chosen, signal });
      const text = await response.text();
      if (!response.ok) return say(text, "notice bad");
      say("", "");
      show(text);
    } catch {
      if (!signal.aborted) say(form.dataset.failed, "notice bad");
    }
  }

  function check() {
    result.replaceChildren();
    if (!file.files.length) return;
    send("excerpts", (html) => {
      result.innerHTML = html;
      result.firstElementChild.focus();
    });
  }

  function save(csv) {
    const link = document.createElement("a");
    // The mark tells Excel that it is UTF-8.
    link.href = URL.createObjectURL(new Blob(["\uFEFF", csv], { type: "text/csv" }));
    link.download = "findings.csv";
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  file.addEventListener("change", check);
  // The findings of one profile must not stand under the name of another.
  profile.addEventListener("change", () => {
    running?.abort();
    say("", "");
    result.replaceChildren();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  result.addEventListener("click", (event) => {
    if (event.target.id === "findings") send("csv", save);
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dragging", name === "dragover");
      if (name === "drop" && event.dataTransfer.files.length > 1) {
        say(form.dataset.several, "notice warning");
      } else if (name === "drop") {
        file.files = event.dataTransfer.files;
        check();
      }
    });
  }
})();
