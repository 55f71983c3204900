<%-- The look of a self-contained report: light and dark, narrow and wide, and on paper. --%>
<style>
@raw
:root {
  color-scheme: light dark;
  --page: #f7f6f2; --card: #fff; --ink: #1f2328; --faint: #5d646d; --rule: #e0ded6;
  --red: #b3261e; --amber: #875400; --blue: #1c5c9e; --green: #1b6e3c;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #15171a; --card: #1e2125; --ink: #e6e7e9; --faint: #a0a7b0; --rule: #34383e;
    --red: #ff9288; --amber: #eebb5c; --blue: #8bbcf2; --green: #74d297;
  }
}
.violation { --tone: var(--red); }
.warning { --tone: var(--amber); }
.info { --tone: var(--blue); }
.good { --tone: var(--green); }
.none { --tone: var(--faint); }

* { box-sizing: border-box; }
body {
  max-width: 68rem; margin: 0 auto; padding: 2.5rem 1.5rem 4rem;
  background: var(--page); color: var(--ink); font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin: 0; color: var(--tone); font-size: 2.1rem; line-height: 1.25; }
h2 { margin: 2.2rem 0 .7rem; font-size: 1.15rem; }
h3 { display: flex; gap: .7rem; align-items: baseline; margin: 0; font-size: 1rem; }
p { margin: .45rem 0; }
code, td { font: .85rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
.eyebrow, .aside { color: var(--faint); font-size: .875rem; }
.name { font-weight: 600; }
.name code { margin-right: .4rem; color: var(--faint); }
.badge {
  flex: none; min-width: 5.2rem; padding: .05rem .6rem; border-radius: 1rem; text-align: center;
  background: color-mix(in srgb, var(--tone) 13%, transparent); color: var(--tone); font-size: .8rem; font-weight: 600;
}

.tally { display: grid; grid-template-columns: repeat(3, 1fr); gap: .75rem; margin: 1.3rem 0 0; padding: 0; list-style: none; }
.tally li, nav ol, section { border: 1px solid var(--rule); border-radius: .5rem; background: var(--card); }
.tally li { padding: .7rem 1rem; color: var(--faint); font-size: .875rem; }
.tally b { display: block; color: var(--tone); font-size: 1.7rem; line-height: 1.25; }

nav ol { max-height: 25rem; overflow-y: auto; margin: 0; padding: 0; list-style: none; }
nav li + li { border-top: 1px solid var(--rule); }
nav a { display: flex; gap: .7rem; align-items: baseline; padding: .45rem 1rem; color: inherit; text-decoration: none; }
nav a:hover { background: color-mix(in srgb, var(--tone) 7%, transparent); }
nav .name { font-weight: 400; }
.count { flex: none; margin-left: auto; font-variant-numeric: tabular-nums; }

section { margin-bottom: 1rem; padding: 1rem 1.2rem; border-left: 4px solid var(--tone); scroll-margin-top: 1rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { padding: .4rem 1rem .25rem 0; color: var(--faint); font-size: .8rem; text-align: left; }
td { padding: .35rem 1rem .35rem 0; border-top: 1px solid var(--rule); vertical-align: top; }
.unseen th { padding-block: 0; opacity: 0; line-height: 0; }
mark { padding: 0 .2rem; border-radius: .2rem; background: color-mix(in srgb, var(--tone) 13%, transparent); color: inherit; white-space: pre-wrap; }
summary { padding: .4rem 0; color: var(--blue); font-size: .875rem; cursor: pointer; }
.skipped { margin-top: 1.5rem; }

@media (max-width: 40rem) {
  body { padding: 1.3rem .8rem 2rem; }
  h1 { font-size: 1.6rem; }
  h3 { flex-wrap: wrap; gap: .3rem .7rem; }
  section, .tally li, nav a { padding-inline: .7rem; }
  .tally b { font-size: 1.25rem; }
  .name code { display: block; }
  thead, td:empty { display: none; }
  table, tbody, tr, td { display: block; }
  tr { padding: .4rem 0; border-top: 1px solid var(--rule); }
  td { padding: 0; border: 0; }
  td[data-label]::before { content: attr(data-label); margin-right: .5rem; color: var(--faint); font-family: system-ui, sans-serif; }
}
@media print {
  body { max-width: none; padding: 0; background: none; }
  nav ol { max-height: none; }
  tr, h3 { break-inside: avoid; }
}
@endraw
</style>
