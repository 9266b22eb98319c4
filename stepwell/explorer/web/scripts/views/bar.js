// The bar at the top: the function picker, and the switches.

import { byId, element } from "explorer/elements.js";
import { move, position } from "explorer/position.js";
import { lang, optimised, steps, target } from "explorer/program.js";
import { functions } from "explorer/shown.js";

export function setUpBar() {
  const count = steps.filter((step) => step.kind !== "output").length;
  byId("route").textContent = `${lang} → ${target}${optimised ? "" : " at -O0"}, ${count} passes`;
  fillPicker();
  byId("function").onchange = (event) => {
    move({ function: event.target.value });
    if (!event.target.matches(".by-keys")) event.target.blur(); // so that the arrows step again
  };
  byId("function").onkeydown = (event) => event.target.classList.add("by-keys");
  byId("function").onpointerdown = (event) => event.target.classList.remove("by-keys");
  byId("support").onchange = (event) => move({ support: event.target.checked });
  byId("theme").onclick = switchTheme;
  byId("help-button").onclick = () => byId("help").showModal();
}

function fillPicker() {
  const groups = new Map();
  for (const step of steps) {
    for (const { name, isSupport } of step.after) {
      if (!functions.has(name) || groups.has(name)) continue;
      const isWritten = step.index === 0 || step.name === "parse";
      groups.set(name, isSupport ? "Support code" : isWritten ? "As written" : "Named by passes");
    }
  }
  byId("function").append(new Option("all", ""));
  for (const label of ["As written", "Named by passes", "Support code"]) {
    const names = [...groups.keys()].filter((name) => groups.get(name) === label);
    const options = names.map((name) => new Option(name, name));
    if (names.length) byId("function").append(element("optgroup", { label }, options));
  }
}

export function markBar() {
  byId("function").value = functions.has(position.function) ? position.function : "";
  byId("support").checked = position.support;
}

function switchTheme() {
  const { style } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
}
