// The page works without this. It only saves clicks, and puts the focus where the user needs it.
const form = document.querySelector("form");
const data = document.getElementById("data_file");

function update(control) {
  form.elements.focus.value = control.type === "file" ? "" : control.id;
  form.requestSubmit(document.getElementById("update"));
}

function fits(input) {
  const tooLarge = input.files[0]?.size > Number(data.dataset.most);
  if (tooLarge) {
    // Refused here, the rest of the form stays as typed.
    const message = Object.assign(document.createElement("p"), { className: "error", role: "alert" });
    message.textContent = "This file is too large for the page. Use the compliance command for it.";
    input.closest("label").after(message);
    input.value = "";
  }
  return !tooLarge;
}

// Arrow keys change a closed list step by step, so there the change waits for Enter or Tab.
let stepping = false;
form.addEventListener("pointerdown", () => (stepping = false));
form.addEventListener("keydown", (event) => {
  stepping = event.target.tagName === "SELECT" && !["Enter", "Tab"].includes(event.key);
  if (!stepping && event.target.dataset.changed) {
    event.preventDefault();
    update(event.target);
  }
});
form.addEventListener("change", ({ target }) => {
  if (!("live" in target.dataset) || (target.type === "file" && !fits(target))) return;
  if (stepping) target.dataset.changed = "yes";
  else update(target);
});
form.addEventListener("submit", ({ submitter }) => {
  if (submitter.id !== "update") form.elements.focus.value = "";
});

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length || event.target.type === "file") return;
  event.preventDefault();
  data.files = event.dataTransfer.files;
  if (fits(data)) update(data);
});

const last = form.elements.focus.value && document.getElementById(form.elements.focus.value);
const next = document.querySelector(".error") || last || document.getElementById("results");
next?.focus();
if (next?.id === "results") next.scrollIntoView();
