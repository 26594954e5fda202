"use strict";

const form = document.getElementById("filters");
const choices = [...form.querySelectorAll("select")];
// Each holds three lists, in the order of the choices: verdicts, elements, clauses.
const tagged = new Map(
  [...document.querySelectorAll("[data-facets]")].map((node) => [node, JSON.parse(node.dataset.facets)]),
);
const blocks = document.querySelectorAll("main > *, section > :not(h1, h2, h3, h4), tbody > tr");

function applyFilters() {
  const wanted = choices.map((choice) => choice.value);
  const filtering = wanted.some(Boolean);
  const matches = new Set();
  const ancestors = new Set();
  for (const [node, facets] of tagged) {
    if (wanted.every((value, i) => !value || facets[i].includes(value))) {
      matches.add(node);
      for (let above = node; above && !ancestors.has(above); above = above.parentElement) {
        ancestors.add(above);
      }
    }
  }
  const shown = (node) =>
    ancestors.has(node) ||
    matches.has(node.closest("[data-facets]")) ||
    (node.matches("section > .lead") && ancestors.has(node.parentElement));
  for (const node of blocks) {
    node.hidden = filtering && !shown(node);
  }
  document.querySelector(".cover").hidden = filtering;
  document.getElementById("nothing").hidden = !filtering || matches.size > 0;
}

function clearFilters() {
  for (const choice of choices) choice.value = "";
  applyFilters();
}

form.addEventListener("change", applyFilters);
form.addEventListener("reset", clearFilters);
// A derivation may stand under a check that the filters hide.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link && document.getElementById(link.getAttribute("href").slice(1))?.closest("[hidden]")) {
    clearFilters();
  }
});
form.hidden = false;
