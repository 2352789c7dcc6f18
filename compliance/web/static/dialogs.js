// The server sends a dialog as an open one. Here it becomes modal, keeps the focus, and gives it back.

let openerId = "";

export function settleDialog(pressedId) {
  const dialog = document.querySelector("dialog");
  if (!dialog) {
    document.getElementById(openerId)?.focus();
    openerId = "";
  } else if (!dialog.matches(":modal")) {
    openerId = pressedId || openerId;
    dialog.close();
    dialog.showModal();
  }
}

document.addEventListener("keydown", (event) => {
  const dialog = document.querySelector("dialog");
  if (dialog && event.key === "Escape") {
    event.preventDefault();
    dialog.querySelector("[data-close]").click();
  } else if (dialog && event.key === "Tab") {
    const stops = [...dialog.querySelectorAll("button:enabled, input, select, summary")].filter(isShown);
    const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
    if (document.activeElement === last || !dialog.contains(document.activeElement)) {
      event.preventDefault();
      first.focus();
    }
  }
});

function isShown(control) {
  return control.localName === "summary" || !control.closest("details:not([open])");
}
