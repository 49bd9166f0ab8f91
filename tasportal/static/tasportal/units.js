// Names each price field, and its unit, for the symbol that is being typed.
const { roots, labels, otherwise, basisTypes } = JSON.parse(document.getElementById("units").textContent);
const longestFirst = Object.keys(roots).sort((a, b) => b.length - a.length);
const symbolBox = document.getElementById("id_symbol");
const priceBox = document.getElementById("id_differential");
const unitBox = document.getElementById("id_differential_in");

// A basis is quoted as a price, and ticks have no decimals. The unit follows those, until the reader chooses one.
let isUnitChosen = false;
unitBox.addEventListener("change", () => (isUnitChosen = true));
priceBox.addEventListener("input", () => {
  if (!isUnitChosen && priceBox.value.includes(".")) unitBox.value = "price";
});

symbolBox.addEventListener("input", () => {
  const symbol = symbolBox.value.trim().toUpperCase();
  const [unit, type, quotingUnit] = roots[longestFirst.find((each) => symbol.startsWith(each))] ?? otherwise;
  for (const label of document.querySelectorAll(".unit")) label.textContent = unit;
  document.querySelector("#id_differential_in [value=price]").textContent = quotingUnit;
  if (!isUnitChosen && !priceBox.value && type) unitBox.value = basisTypes.includes(type) ? "price" : "ticks";
  for (const [field, name] of Object.entries(labels[type])) {
    document.querySelector(`label[for=id_${field}] .name`).textContent = name;
  }
});

// The link between Check and Price also carries what has been typed and not yet sent.
symbolBox.form.addEventListener("input", () => {
  const filled = [...new FormData(symbolBox.form)].filter(([, value]) => value);
  document.getElementById("carry").search = new URLSearchParams(filled);
});
