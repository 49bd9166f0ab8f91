// Typing narrows the rows that are on the page at once. The portal's own answer, which covers every type, follows.
const form = document.getElementById("filters");
const PAUSE_MILLISECONDS = 300;
let waiting;

function narrow(text) {
  const terms = text.toLowerCase().split(/\s+/).filter(Boolean);
  for (const body of document.querySelectorAll(".listing tbody")) {
    const rows = [...body.querySelectorAll("[data-words]")];
    for (const row of rows) row.hidden = !terms.every((term) => row.dataset.words.includes(term));
    body.hidden = terms.length > 0 && rows.every((row) => row.hidden);
    if (terms.length) body.querySelector(".fold details")?.setAttribute("open", "");
  }
}

async function ask(text) {
  const query = new URLSearchParams([...new FormData(form)].filter(([name, value]) => value && name !== "date"));
  const date = new URLSearchParams(location.search).get("date");
  if (date) query.set("date", date);
  const address = `${location.pathname}?${query}`;
  const reply = await fetch(address).catch(() => null);
  const page = reply?.ok && new DOMParser().parseFromString(await reply.text(), "text/html");
  if (!page || form.elements.q.value !== text) return;
  document.getElementById("results").replaceWith(page.getElementById("results"));
  history.replaceState(null, "", address);
  // The links to other dates and to the calendar carry the filters too.
  const links = "#filters .stepper a, .heading .actions a";
  document.querySelectorAll(links).forEach((link, place) => {
    link.setAttribute("href", page.querySelectorAll(links)[place].getAttribute("href"));
  });
}

form.elements.q.addEventListener("input", ({ target }) => {
  narrow(target.value);
  clearTimeout(waiting);
  waiting = setTimeout(ask, PAUSE_MILLISECONDS, target.value);
});
