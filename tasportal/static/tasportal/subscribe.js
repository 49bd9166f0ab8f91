// Keeps the calendar and feed links in step with the ticks. The server makes them, as it does without a script.
const form = document.querySelector("form.subscribe");
const links = document.getElementById("made-links");
let pending;

async function refresh() {
  pending?.abort();
  const { signal } = (pending = new AbortController());
  const chosen = new URLSearchParams(new FormData(form));
  chosen.delete("email");
  links.inert = true;
  try {
    const reply = await fetch(`${form.action}?${chosen}`, { signal });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    links.replaceChildren(...page.getElementById("made-links").childNodes);
  } catch {
    if (signal.aborted) return;
    links.textContent = "The links could not be updated. Press “Make the links”.";
  }
  links.inert = false;
}

form.addEventListener("input", ({ target }) => {
  if (target.checked && target.name === "everything") {
    for (const box of form.querySelectorAll("[name=product], [name=asset_class]")) box.checked = false;
  } else if (target.checked && ["product", "asset_class"].includes(target.name)) {
    form.querySelector("[type=checkbox][name=everything]").checked = false;
  }
  if (!["email", "topic"].includes(target.name)) refresh();
});

// The server cannot tell in which box Enter was pressed.
const onEnter = { name: refresh, email: () => document.getElementById("by-mail").click() };
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !Object.hasOwn(onEnter, event.target.name)) return;
  event.preventDefault();
  onEnter[event.target.name]();
});
