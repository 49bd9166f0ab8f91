// Audits or reviews without leaving the page, so that the chosen files are still there to download, to remap or to try again.
const form = document.getElementById("audit");
const results = document.getElementById("results");
const progress = document.getElementById("progress");
let latest;

async function save(response, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function show(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const found = page.getElementById("results");
  if (!found) {
    // The request was refused before it reached the audit, so the mapping on show still stands.
    progress.textContent = page.querySelector(".lede").textContent;
    return;
  }
  // The form itself stays, with its files. It takes on what the reply says at each field.
  for (const hint of page.querySelectorAll("#audit .hint")) {
    const field = document.getElementById(hint.id).closest(".field");
    const errors = hint.closest(".field").querySelectorAll(".errorlist");
    field.classList.toggle("invalid", errors.length > 0);
    field.querySelector(".hint").replaceWith(...errors, hint);
  }
  results.replaceChildren(...page.querySelectorAll(".problems, main > .banner"), ...found.childNodes);
  if (results.querySelector("#findings")) scrollTo(0, 0);
  else results.scrollIntoView();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new FormData(form, event.submitter);
  if (!body.has("format")) latest = body;
  progress.textContent = form.dataset.progress;
  progress.scrollIntoView({ block: "nearest" });
  document.querySelectorAll(".problems, .errorlist").forEach((element) => element.remove());
  form.querySelectorAll(".invalid").forEach((element) => element.classList.remove("invalid"));
  try {
    const response = await fetch(form.action, { method: "POST", body });
    const name = response.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
    const html = name ? await save(response, name) : await response.text();
    progress.textContent = "";
    if (html && (body === latest || body.has("format"))) show(html);
  } catch {
    progress.textContent =
      "The upload did not go through. The files may total 64 MB, and one that has changed must be chosen again.";
  }
});

// One file's results and mapping must not pass for another's.
form.elements.file.addEventListener("change", () => {
  latest = undefined;
  form.querySelectorAll(".mend").forEach((element) => element.remove());
  if (results.querySelector(".columns-read, .problems")) results.replaceChildren();
});
