// Sends a form to the server, and shows how far that has come.

const bar = document.getElementById("status");
const [label, progress] = bar.children;
const PATIENCE = 400; // ms, before progress is worth showing

export const texts = bar.dataset;

export function showFailure(text) {
  bar.className = "failed";
  label.textContent = text;
}

// Resolves to { page } or { file }, or to nothing once a failure is shown.
export function post(address, body) {
  const request = new XMLHttpRequest();
  const started = Date.now();
  let sent = 0;
  bar.className = label.textContent = "";
  const ticking = setInterval(() => showProgress(sent, Date.now() - started), PATIENCE);
  request.upload.onprogress = ({ loaded, total }) => (sent = loaded / total);
  request.open("POST", address);
  request.setRequestHeader("X-Script", "yes");
  request.responseType = "blob";
  request.send(body);
  return new Promise((resolve) => {
    request.onloadend = () => {
      clearInterval(ticking);
      progress.hidden = true;
      label.textContent = "";
      resolve(answerOf(request));
    };
  });
}

function showProgress(sent, milliseconds) {
  progress.hidden = false;
  if (sent < 1) progress.value = sent;
  else progress.removeAttribute("value");
  const seconds = milliseconds < 3000 ? "" : ` ${Math.floor(milliseconds / 1000)} s`;
  label.textContent = sent < 1 ? texts.sending : `${texts.working}…${seconds}`;
}

async function answerOf(request) {
  if (!request.status) return showFailure(texts.unreachable);
  const name = nameIn(request.getResponseHeader("Content-Disposition") ?? "");
  if (name) return { file: new File([request.response], name, { type: request.response.type }) };
  const text = await request.response.text();
  if (request.response.type !== "text/html") return showFailure(text);
  return { page: new DOMParser().parseFromString(text, "text/html") };
}

function nameIn(disposition) {
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition);
  return encoded ? decodeURIComponent(encoded[1]) : /filename="?([^";]+)/.exec(disposition)?.[1];
}

export function save(file) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
