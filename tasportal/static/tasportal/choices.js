// Gives each long select a search box, and shows only the field that a select marked data-reveals has chosen.
{
  const MOST_UNSEARCHED = 12;
  const MOST_SHOWN = 6;

  function addSearch(select) {
    const box = Object.assign(document.createElement("div"), { className: "searched" });
    const search = Object.assign(document.createElement("input"), { type: "search", placeholder: "Type to find, then Enter" });
    const status = document.createElement("output");
    search.setAttribute("aria-label", "Search the choices");
    search.setAttribute("aria-controls", select.id);
    const words = () => search.value.toLowerCase().split(/\s+/).filter(Boolean);

    function filter() {
      for (const option of select.options) option.hidden = !words().every((word) => option.text.toLowerCase().includes(word));
      const found = [...select.options].filter((option) => !option.hidden);
      select.size = words().length ? Math.min(Math.max(found.length, 2), MOST_SHOWN) : 0;
      status.textContent = found.length ? "" : "Nothing matches.";
      return found;
    }

    function close() {
      search.value = "";
      filter();
    }

    search.addEventListener("input", filter);
    search.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      const found = filter();
      // TAS is a code, and also a word in most labels.
      const best = found.find((option) => option.value.toLowerCase() === words().join(" ")) ?? found[0];
      if (!words().length || !best) return;
      best.selected = true;
      close();
      for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
    });
    select.addEventListener("click", () => search.value && close());
    select.before(box);
    box.append(search, select, status);
  }

  function reveal(select) {
    for (const option of select.options) {
      const row = select.form.querySelector(`[name="${option.value}"]`).closest("form > div");
      row.hidden = !option.selected;
      for (const input of row.querySelectorAll("input, select")) input.disabled = row.hidden;
    }
  }

  for (const select of document.querySelectorAll("select:not([multiple], [data-reveals], [data-unsearched])")) {
    if (select.options.length > MOST_UNSEARCHED) addSearch(select);
  }
  // A plain choice overrides the boxes that it names, so ticking one of them takes that choice back.
  for (const select of document.querySelectorAll("select[data-overrides]")) {
    const boxes = select.form.querySelectorAll(`[name="${select.dataset.overrides}"]`);
    for (const box of boxes) box.addEventListener("change", () => (select.value = ""));
    select.addEventListener("change", () => boxes.forEach((box) => (box.checked = !select.value && box.defaultChecked)));
  }
  for (const select of document.querySelectorAll("select[data-reveals]")) {
    select.addEventListener("change", () => reveal(select));
    reveal(select);
  }
}
