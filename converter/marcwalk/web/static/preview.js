// Selecting a field marks its counterpart and explains it. An answer marks the fields it changed.

const byId = (id) => document.getElementById(id);
const fieldsOf = (side) => [...(byId(side)?.children ?? [])];
const resultTexts = () => fieldsOf("result").map((field) => field.textContent);
const placeOf = (field) => field.id.split("-")[1];
const sourcesOf = (field) => field.dataset.sources.split(" ");
let selectedId = null;
let changed = new Set();
let explanationsAsked = 0;

export function select(field) {
  selectedId = field.id;
  const [counterpart] = mark();
  reveal(field);
  if (counterpart) reveal(counterpart);
  explain();
}

export function moveSelection(list, key) {
  const fields = [...list.children];
  const own = fields.findIndex((field) => field.id === selectedId);
  // Coming from the other list, the first key goes to the counterpart.
  const start = Math.max(0, fields.findIndex((field) => field.classList.contains("linked")));
  const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -1e6, End: 1e6 };
  if (!(key in steps)) return false;
  const wanted = own < 0 && key.startsWith("Arrow") ? start : own + steps[key];
  select(fields[Math.max(0, Math.min(wanted, fields.length - 1))]);
  return true;
}

// `change` redraws the page.
export function keepingSelection(change) {
  const record = () => fieldsOf("source").map((field) => field.querySelector("span").textContent);
  const [recordBefore, before, language] = [record().join(), resultTexts(), byId("quit").innerText];
  const tag = byId(selectedId)?.firstChild.textContent;
  change();
  const isSameRecord = record().join() === recordBefore;
  const isSameResult = isSameRecord && resultTexts().join() === before.join();
  if (!isSameResult) {
    changed = new Set(isSameRecord ? resultTexts().filter((text) => !before.includes(text)) : []);
  }
  if (!isSameRecord || byId(selectedId)?.firstChild.textContent !== tag) selectedId = null;
  mark();
  if (!isSameRecord) for (const side of ["source", "result"]) byId(side)?.scrollTo(0, 0);
  if (!isSameResult && changed.size) reveal(document.querySelector("#result .changed"));
  if (!isSameResult || language !== byId("quit").innerText) explain();
  // A field pasted alone is what the user came to ask about.
  if (!isSameRecord && fieldsOf("source").length === 2) select(fieldsOf("source")[1]);
}

function mark() {
  const selected = byId(selectedId);
  let linked = [];
  if (selected?.parentElement.id === "source") {
    linked = fieldsOf("result").filter((field) => sourcesOf(field).includes(placeOf(selected)));
  } else if (selected) {
    linked = fieldsOf("source").filter((field) => sourcesOf(selected).includes(placeOf(field)));
  }
  for (const side of ["source", "result"]) {
    byId(side)?.removeAttribute("aria-activedescendant");
    for (const field of fieldsOf(side)) {
      field.setAttribute("aria-selected", field === selected);
      field.classList.toggle("linked", linked.includes(field));
      field.classList.toggle("changed", side === "result" && changed.has(field.textContent));
    }
  }
  selected?.parentElement.setAttribute("aria-activedescendant", selectedId);
  return linked;
}

// Scrolls the list alone: the page must not move under someone who is answering.
function reveal(field) {
  const list = field.parentElement;
  const top = field.offsetTop;
  if (top < list.scrollTop || top + field.offsetHeight > list.scrollTop + list.clientHeight) {
    list.scrollTop = top - list.clientHeight / 3;
  }
}

async function explain() {
  const number = ++explanationsAsked;
  const response = selectedId && (await fetch(`field/${selectedId.replace("-", "/")}`).catch(() => {}));
  const html = response?.ok ? await response.text() : "";
  if (number !== explanationsAsked) return;
  const { body } = new DOMParser().parseFromString(html, "text/html");
  byId("explanation")?.replaceChildren(...body.childNodes);
  byId("panel")?.scrollTo(0, 0);
}
