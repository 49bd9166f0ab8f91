// Shows an audit without leaving the page, so that the chosen files are still there to download or to try again.
const form = document.getElementById("audit");
const results = document.getElementById("results");

form.addEventListener("submit", async (event) => {
  if (event.submitter?.name) return;
  event.preventDefault();
  results.textContent = "Auditing…";
  form.querySelectorAll(".problems, .errorlist").forEach((element) => element.remove());
  form.querySelectorAll(".invalid").forEach((element) => element.classList.remove("invalid"));
  try {
    const response = await fetch(form.action, { method: "POST", body: new FormData(form) });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const shown = response.ok ? page.getElementById("results").childNodes : [page.querySelector(".problems, .lede")];
    results.replaceChildren(...shown);
  } catch {
    results.textContent = "The upload did not go through. Check that the files total no more than 64 MB.";
  }
  results.scrollIntoView();
});
