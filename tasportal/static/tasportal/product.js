// Opens the timeline on the page's trade date, and unfolds the part of the history that the address names.
const shown = document.querySelector(".timeline th.current");
shown?.closest("details").addEventListener("toggle", () => {
  const frame = shown.closest(".timeline-frame");
  frame.scrollLeft += shown.getBoundingClientRect().right - frame.getBoundingClientRect().right;
});

const named = document.getElementById(location.hash.slice(1));
if (named?.closest("details")) {
  named.closest("details").open = true;
  named.scrollIntoView();
}
