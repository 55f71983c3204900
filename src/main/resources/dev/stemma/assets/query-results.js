// A query's answer, in the page's language. Values reach the page only as text.
"use strict";
class Answer {
  static ROWS = 100;
  static MOST_MIB = 64;
  static MOST_SHOWN = 200_000;

  constructor(section, prefixes) {
    Object.assign(this, { section, prefixes, words: section.dataset });
    [this.status, this.result, this.pager] = ["#status", "#result", ".pager"].map((part) => section.querySelector(part));
    section.addEventListener("click", ({ target: { dataset } }) => {
      if (dataset.step) this.turn(this.page + Number(dataset.step)).focus();
      if (dataset.save) this.save(dataset.save);
    });
  }

  async ask(endpoint, body) {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    this.show(this.words.busy, []);
    try {
      const headers = { Accept: "application/sparql-results+json, text/turtle, application/trig;q=0.9" };
      const response = await fetch(endpoint, { method: "POST", headers, body, signal });
      if (response.headers.get("Content-Length") > Answer.MOST_MIB * 2 ** 20) {
        response.body.cancel();
        return this.refuse(this.fill("large", Answer.MOST_MIB));
      }
      this.text = await response.text();
      if (!response.ok) return this.refuse(this.text);
      if (!response.headers.get("Content-Type").includes("json")) {
        const cut = this.text.length > Answer.MOST_SHOWN;
        return this.show(cut ? this.words.cut : "", ["ttl"], this.element("pre", this.text.slice(0, Answer.MOST_SHOWN)));
      }
      this.json = JSON.parse(this.text);
      if ("boolean" in this.json) return this.show("", ["json"], this.element("pre", String(this.json.boolean)));
      this.turn(0);
    } catch {
      if (!signal.aborted) this.refuse(this.words.failed);
    }
  }

  show(status, downloads, ...content) {
    this.section.hidden = false;
    this.pager.hidden = true;
    this.status.textContent = status;
    this.result.replaceChildren(...content);
    this.section.querySelectorAll("[data-save]").forEach((each) => (each.hidden = !downloads.includes(each.dataset.save)));
  }

  refuse(reason) {
    this.show("", [], this.element("p", reason.trim(), { className: "notice bad lines", role: "alert" }));
  }

  turn(page) {
    const all = this.json.results.bindings;
    const names = this.json.head.vars;
    const first = (this.page = page) * Answer.ROWS;
    const rows = all.slice(first, first + Answer.ROWS);
    if (!rows.length) return this.show(this.words.none, []);
    const table = this.element("table");
    table.createTHead().insertRow().append(...names.map((name) => this.element("th", name, { scope: "col" })));
    const body = table.createTBody();
    rows.forEach((row) => body.insertRow().append(...names.map((name) => this.cell(row[name]))));
    const frame = this.element("div", table, { className: "table results", tabIndex: 0 });
    this.show(this.fill("rows", first + 1, first + rows.length, all.length), ["csv", "json"], frame);
    this.pager.hidden = all.length <= Answer.ROWS;
    this.pager.firstElementChild.disabled = page === 0;
    this.pager.lastElementChild.disabled = first + rows.length === all.length;
    return frame;
  }

  cell(term) {
    const { base, root, suffix } = this.words;
    const text = this.plain(term);
    const path = text.slice(base.length);
    if (term?.type === "uri" && text.startsWith(base) && /^[a-z]+\//.test(path)) {
      return this.sized(this.element("a", path, { href: root + path + suffix, title: text }), path);
    }
    const known = term?.type === "uri" && Object.entries(this.prefixes).find(([, iri]) => text.startsWith(iri));
    const shown = known ? `${known[0]}:${text.slice(known[1].length)}` : text;
    return this.sized(shown, shown, term?.["xml:lang"] ?? term?.datatype ?? "");
  }

  sized(content, text, title = "") {
    return this.element("td", content, { className: text.length > 40 ? "long" : "", title });
  }

  plain(term) {
    if (term?.type === "bnode") return `_:${term.value}`;
    return typeof term?.value === "object" ? JSON.stringify(term.value) : term?.value ?? "";
  }

  // As in the reports, a cell that a spreadsheet would take for a formula gets an apostrophe.
  csv() {
    const names = this.json.head.vars;
    const formula = (text) => /^\s*[=+\-@＝＋－＠]/.test(text) && !/^[+-]?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(text);
    const cell = (text) => `"${formula(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
    const rows = this.json.results.bindings.map((row) => names.map((name) => this.plain(row[name])));
    return "\uFEFF" + [names, ...rows].map((row) => row.map(cell).join(",") + "\r\n").join("");
  }

  save(ending) {
    const href = URL.createObjectURL(new Blob([ending === "csv" ? this.csv() : this.text]));
    this.element("a", "", { href, download: `query.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  fill(key, ...numbers) {
    return this.words[key].replace(/\{(\d)}/g, (place, index) => numbers[index].toLocaleString("en"));
  }

  element(name, content = "", properties = {}) {
    const element = Object.assign(document.createElement(name), properties);
    element.append(content);
    return element;
  }
}
