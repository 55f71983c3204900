// YASGUI's editor, tied to this store. Its own completers ask other hosts, so only these are enabled.
"use strict";
(() => {
  const form = document.getElementById("query");
  const field = form.elements.query;
  const prefixes = Object.fromEntries(
    [...document.querySelectorAll("#prefixes dt")].map((name) => [name.textContent, name.nextElementSibling.textContent]));
  const terms = form.dataset.terms.split(" ");
  const answer = new Answer(document.getElementById("answer"), prefixes);

  Yasqe.forkAutocompleter("prefixes", {
    name: "own-prefixes",
    persistenceId: null,
    get: () => Object.entries(prefixes).map(([name, iri]) => `${name}: <${iri}>`),
  }, false);
  Yasqe.registerAutocompleter({
    name: "own-terms",
    bulk: false,
    autoShow: true,
    isValidCompletionPosition: (editor) => {
      const token = editor.getCompleteToken();
      return token.type === "string-2" && editor.getPreviousNonWsToken(editor.getCursor().line, token).string.toUpperCase() !== "PREFIX";
    },
    get: (editor, token) => terms.filter((term) => term !== token.string && term.startsWith(token.string)),
  }, false);
  // The constructor merges its settings with the defaults, so a shorter list there would keep the rest.
  Yasqe.defaults.autocompleters = ["variables", "own-prefixes", "own-terms"];

  const run = () => form.requestSubmit();
  const editor = new Yasqe(document.getElementById("editor"), {
    value: field.value,
    persistenceId: null,
    consumeShareLink: null,
    createShareableLink: null,
    showQueryButton: false,
    editorHeight: "21rem",
    requestConfig: { endpoint: form.action },
    // Tab must leave the editor, or a keyboard is trapped in it.
    extraKeys: { "Ctrl-Enter": run, "Cmd-Enter": run, Tab: false, "Shift-Tab": false },
  });
  editor.getInputField().setAttribute("aria-label", field.getAttribute("aria-label"));
  field.hidden = true;

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    field.value = editor.getValue();
    // Back from a result's link, or a bookmark, then brings the query back. A server takes only so long a URL.
    const address = new URL(location.pathname + answer.words.suffix, location.origin);
    address.searchParams.set("query", field.value);
    if (address.href.length < 3500) history.replaceState(null, "", address);
    answer.ask(new URL(form.getAttribute("action"), location.origin), new URLSearchParams(new FormData(form)));
  });
})();
