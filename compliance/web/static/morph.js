// Makes the page look like a newer one by changing only what differs, so that the focus and the scrolling stay.

export function morph(old, fresh) {
  const { value, checked } = fresh;
  if (old.localName === "details" && fresh.open && !("opened" in old.dataset)) old.open = true;
  copyAttributes(old, fresh);
  if (old.localName !== "textarea" && !(old.localName === "select" && old.textContent === fresh.textContent)) {
    morphChildren(old, fresh);
  }
  if (!old.matches("input:not([type=file]), select, textarea")) return;
  if (old.value !== value) old.value = value;
  if (checked !== undefined) old.checked = checked;
}

// Whether a fold or a dialog is open is the browser's matter.
function copyAttributes(old, fresh) {
  for (const { name } of [...old.attributes]) {
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

// An element is known by its id, or else by its class and by the first id within it.
function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const id = node.getAttribute("id");
  return id ? `${node.nodeName}#${id}` : `${node.nodeName}.${node.getAttribute("class")} ${node.querySelector("[id]")?.id}`;
}

function morphChildren(old, fresh) {
  // Text is put in anew. Were it matched, it would displace the elements, and a moved element loses the focus.
  const spare = new Map();
  for (const child of [...old.childNodes]) {
    if (child.nodeType !== Node.ELEMENT_NODE) child.remove();
    else spare.set(keyOf(child), [...(spare.get(keyOf(child)) ?? []), child]);
  }
  const pairs = [...fresh.childNodes].map((child) => [spare.get(keyOf(child))?.shift(), child]);
  for (const child of [...spare.values()].flat()) child.remove();
  let next = old.firstChild;
  for (const [match, child] of pairs) {
    if (match && match === next) next = next.nextSibling;
    else old.insertBefore(match ?? child, next);
    if (match) morph(match, child);
  }
}
