// Search, filters and sorting. Without this script the page still shows everything.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const language = document.documentElement.lang;
const collate = new Intl.Collator(language, { numeric: true }).compare;
// A search ignores case and accents.
const fold = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").toLowerCase();

// A long table shows its first rows until the reader asks for the rest, or searches.
function shorten(table) {
  const whole = table.classList.contains("whole") || table.classList.contains("filtered");
  [...table.tBodies[0].rows].forEach((row, place) => {
    row.classList.toggle("beyond", !whole && place >= Number(table.dataset.shown));
  });
}

function setUpShowMore(button) {
  const table = button.closest(".more").parentElement.querySelector("table");
  const more = button.textContent;
  button.addEventListener("click", () => {
    const whole = table.classList.toggle("whole");
    button.setAttribute("aria-expanded", whole);
    button.textContent = whole ? button.dataset.less : more;
    shorten(table);
    if (!whole) button.scrollIntoView({ block: "nearest" });
  });
}

function setUpSorting(table) {
  const headings = all("thead th", table);
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    const numeric = heading.classList.contains("n");
    const key = (row) => row.cells[column].textContent.replace(numeric ? /\D/g : /^\s+/, "");
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      const descending = before ? before === "ascending" : numeric;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      const rows = [...table.tBodies[0].rows];
      rows.sort((a, b) => collate(key(a), key(b)) * (descending ? -1 : 1));
      table.tBodies[0].append(...rows);
      shorten(table);
    });
  });
}

function setUpFindings() {
  const [search, severity, tag, order] = ["search", "severity", "tag", "order"].map(byId);
  const topics = all(".topic").map((element, place) => {
    const name = element.querySelector("h3").textContent;
    const heading = `${name} ${element.querySelector("summary code").textContent}`;
    const rows = all("tbody tr", element).map((row, place) => ({
      element: row,
      place,
      count: Number(row.dataset.count),
      tag: row.dataset.tag,
      name: row.querySelector(".value")?.textContent ?? "",
      text: fold(`${heading} ${row.textContent}`),
    }));
    const firstTag = rows.map((row) => row.tag).sort()[0];
    const count = Number(element.dataset.count);
    const table = element.querySelector("table");
    return { element, place, name, rows, count, table, tag: firstTag, wasOpen: element.open };
  });
  const total = topics.reduce((sum, topic) => sum + topic.rows.length, 0);

  function revealRecords(row, words) {
    let hidden = false;
    for (const item of all("li", row)) {
      const text = words.length ? fold(item.textContent) : "";
      const found = words.length > 0 && words.every((word) => text.includes(word));
      item.classList.toggle("found", found);
      hidden ||= found && row.contains(item.closest("details"));
    }
    const others = row.querySelector("details");
    if (others) others.open = hidden;
  }

  function filter() {
    const words = fold(search.value).split(" ").filter(Boolean);
    const narrowed = words.length > 0 || tag.value !== "";
    let shown = 0;
    for (const topic of topics) {
      const wanted = !severity.value || topic.element.dataset.severity === severity.value;
      let matches = 0;
      for (const row of topic.rows) {
        const match =
          wanted &&
          (!tag.value || row.tag === tag.value) &&
          words.every((word) => row.text.includes(word));
        row.element.hidden = !match;
        if (match) revealRecords(row.element, words);
        matches += match;
      }
      topic.element.hidden = matches === 0;
      topic.element.open = narrowed || topic.wasOpen;
      topic.table.classList.toggle("filtered", narrowed);
      shorten(topic.table);
      shown += matches;
    }
    const status = byId("matches");
    status.textContent = !(narrowed || severity.value)
      ? ""
      : status.dataset.text
          .replace("{shown}", shown.toLocaleString(language))
          .replace("{total}", total.toLocaleString(language));
  }

  function sort() {
    const compare = {
      importance: () => 0,
      count: (a, b) => b.count - a.count,
      tag: (a, b) => collate(a.tag, b.tag),
      name: (a, b) => collate(a.name, b.name),
    }[order.value];
    const sorted = (items) =>
      items.sort((a, b) => compare(a, b) || a.place - b.place).map((item) => item.element);
    byId("topics").append(...sorted(topics));
    for (const topic of topics) {
      topic.table.tBodies[0].append(...sorted(topic.rows));
      shorten(topic.table);
    }
  }

  for (const control of [search, severity, tag]) control.addEventListener("input", filter);
  order.addEventListener("input", sort);
  // A link to a topic must work even when a filter hides it.
  for (const link of all(".concerns a")) {
    link.addEventListener("click", () => {
      search.value = severity.value = tag.value = "";
      filter();
      byId(link.hash.slice(1)).open = true;
    });
  }
}

function setUpFields() {
  const expand = (button, open) => {
    button.setAttribute("aria-expanded", open);
    button.closest("tbody").classList.toggle("open", open);
  };
  const buttons = all("#field-table button");
  for (const button of buttons) {
    button.addEventListener("click", () => {
      expand(button, button.getAttribute("aria-expanded") === "false");
    });
  }
  byId("all-subfields").addEventListener("change", ({ target }) => {
    buttons.forEach((button) => expand(button, target.checked));
  });
  byId("leftovers").addEventListener("change", ({ target }) => {
    byId("field-table").classList.toggle("leftovers", target.checked);
  });
}

function setUpPrinting() {
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = all(".topic:not([open])");
    opened.forEach((topic) => (topic.open = true));
  });
  addEventListener("afterprint", () => opened.forEach((topic) => (topic.open = false)));
}

document.documentElement.classList.add("with-script");
all("table[data-shown]").forEach(shorten);
all(".more button").forEach(setUpShowMore);
all("table.sortable").forEach(setUpSorting);
if (byId("topics")) setUpFindings();
if (byId("field-table")) setUpFields();
setUpPrinting();
for (const link of all("#attention a, .to-sample a")) {
  link.addEventListener("click", () => (byId(link.hash.slice(1)).closest("details").open = true));
}
