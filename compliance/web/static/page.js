// The page works without a script. With it, the results follow the entries as they are typed.

import { settleDialog } from "./dialogs.js";
import { forgetOldFiles, handOn, handedOn, keepFile, keptFile, recall, remember } from "./memory.js";
import { morph } from "./morph.js";
import { post, save, showFailure, texts } from "./requests.js";

const PAUSE = 450; // ms without a keystroke
const form = document.getElementById("task");
// A field that is named "action" hides the form's own property.
const address = new URL(form.getAttribute("action"), location).href;
const edited = new Set(); // the controls that were changed since the last request went out
let queue = Promise.resolve();
let waiting = 0; // requests that are queued or under way
let pause;

function entries() {
  const fields = [...new FormData(form)].filter(([name, value]) => name !== "kept" && typeof value === "string");
  return { fields, files: [...form.querySelectorAll("[name=kept]")].map((input) => input.dataset.key) };
}

function needsAnUpdate() {
  return [...edited].some((control) => !("quiet" in control.dataset));
}

// One request at a time, each with the entries as they are when its turn comes.
function ask(request) {
  waiting += 1;
  form.setAttribute("aria-busy", "true");
  queue = queue
    .then(() => send(request))
    .catch((error) => showFailure(error.message))
    .finally(() => form.setAttribute("aria-busy", String(--waiting > 0 || needsAnUpdate())));
}

async function bodyOf({ fields, files }, action, uploads) {
  const body = new FormData();
  for (const [name, value] of [...fields, ...uploads, ["action", action]]) body.append(name, value);
  const contents = await Promise.all(files.map(keptFile));
  for (const content of contents.filter(Boolean)) body.append("kept", content);
  return { body, isWhole: contents.every(Boolean) };
}

async function send({ action = "update", uploads = [], restored, pressedId, handOnTo, onlyIfEdited }) {
  if (onlyIfEdited && !needsAnUpdate()) return;
  const wasStale = form.classList.contains("stale");
  if (restored || uploads.length || !/^(download|save|open|example$|clear$)/.test(action)) form.classList.add("stale");
  const sent = restored ?? entries();
  edited.clear();
  const { body, isWhole } = await bodyOf(sent, action, uploads);
  const answer = await post(address, body);
  if (answer?.page) await show(answer.page, action, pressedId);
  else if (answer && handOnTo) await handOn(handOnTo, answer.file);
  else if (answer) save(answer.file);
  if (answer?.file && wasStale) ask({});
  if (!isWhole) showFailure(texts.lost);
}

// What the user typed meanwhile stays, and so does the field in which they are typing.
async function show(page, action, pressedId) {
  const typing = document.activeElement.matches("input, textarea") && action === "update" ? [document.activeElement] : [];
  const controls = [...edited, ...typing].filter((control) => control.type !== "file");
  const fresh = page.getElementById("task");
  for (const control of controls) {
    const twin = page.getElementById(control.id);
    const isTheSame = twin && (edited.has(control) || twin.value.trim() === control.value.trim());
    if (isTheSame) Object.assign(twin, { value: control.value, checked: control.checked });
  }
  morph(form, fresh);
  form.classList.toggle("stale", needsAnUpdate());
  form.setAttribute("aria-busy", "true");
  settleDialog(pressedId);
  moveTheFocus(action, pressedId);
  await keepEverything(/^(example|clear):confirmed/.test(action));
}

function moveTheFocus(action, pressedId) {
  const error = form.querySelector("#download-error");
  if (error) error.scrollIntoView({ block: "center" });
  else if (action === "add") form.querySelector(".requirement:last-of-type input").focus();
  else if (action.startsWith("page:")) document.getElementById("results-title")?.focus();
  else if (pressedId && document.activeElement === document.body) {
    // The button has gone with its answer or its row.
    (document.getElementById("results-title") ?? form.querySelector("h2")).focus({ preventScroll: true });
  }
}

async function keepEverything(asANewStep) {
  const files = [...form.querySelectorAll("[name=kept]")].filter((input) => input.value);
  const keeping = files.map((input) => keepFile(input.dataset.key, input.value));
  for (const input of files) input.value = "";
  remember(address, entries(), asANewStep);
  await Promise.all(keeping);
}

function upload(name, files) {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > Number(form.dataset.mostBytes)) showFailure(texts.tooLarge);
  else if (files.length) ask({ uploads: files.map((file) => [name, file]) });
}

form.addEventListener("input", ({ target }) => {
  if (target.type === "file") return;
  const relation = document.getElementById(target.dataset.turns);
  if (relation && target.value) {
    relation.value = target.selectedOptions[0].dataset.relation;
    edited.add(relation);
  }
  edited.add(target);
  remember(address, entries());
  if ("quiet" in target.dataset) return;
  form.classList.add("stale");
  form.setAttribute("aria-busy", "true");
  clearTimeout(pause);
  pause = setTimeout(() => ask({ onlyIfEdited: true }), target.matches("select, [type=radio], [type=checkbox]") ? 0 : PAUSE);
});

form.addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  upload(target.name, [...target.files]);
  target.value = "";
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { value = "update", id, formAction } = event.submitter ?? {};
  // What is taken away must be what is on the screen.
  if (/^(download|carry)/.test(value) && form.classList.contains("stale")) return;
  ask(value === "carry" ? { action: "download:table", handOnTo: formAction } : { action: value, pressedId: id });
});

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  upload("data_file", [...event.dataTransfer.files]);
});

addEventListener("popstate", ({ state }) => state && ask({ restored: state }));

// The page has come empty, or with the example. Entries from earlier in this tab come back, and the example asks first.
async function start() {
  const earlier = recall();
  const file = await handedOn();
  const action = new URLSearchParams(location.search).has("example") ? "example" : "update";
  const isAnAnswer = "posted" in form.dataset;
  if ((earlier || file) && !isAnAnswer) await send({ action, restored: earlier, uploads: file ? [["data_file", file]] : [] });
  else await keepEverything();
  settleDialog();
  forgetOldFiles();
}

form.setAttribute("aria-busy", "true");
queue = start().finally(() => form.setAttribute("aria-busy", String(waiting > 0 || needsAnUpdate())));
