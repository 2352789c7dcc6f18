// What the browser remembers, so that Back and reload lose nothing. The server keeps none of it.
// Entries are { fields: [[name, text], …], files: [key, …] }. The files are too large to go with them, and lie apart.

const DAY = 24 * 60 * 60 * 1000;
const inThisPage = new Map();

const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open("compliance");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files").createIndex("at", "at");
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

// A private window may have no database. The page then still works, until it is reloaded.
async function inStore(act) {
  try {
    const transaction = (await database).transaction("files", "readwrite");
    const request = act(transaction.objectStore("files"));
    await new Promise((resolve) => (transaction.oncomplete = transaction.onabort = resolve));
    return request.result;
  } catch {
    return undefined;
  }
}

export async function keepFile(key, content) {
  if (inThisPage.has(key)) return;
  inThisPage.set(key, content);
  await inStore((store) => store.put({ content, at: Date.now() }, key));
}

export async function keptFile(key) {
  return inThisPage.get(key) ?? (await inStore((store) => store.get(key)))?.content;
}

export async function forgetOldFiles() {
  const old = await inStore((store) => store.index("at").getAllKeys(IDBKeyRange.upperBound(Date.now() - DAY)));
  for (const key of old ?? []) await inStore((store) => store.delete(key));
}

// With `asANewStep`, Back leads to the entries as they were before.
export function remember(address, entries, asANewStep) {
  try {
    history[asANewStep ? "pushState" : "replaceState"](entries, "", address);
    sessionStorage.setItem(new URL(address).pathname, JSON.stringify(entries));
  } catch {
    sessionStorage.removeItem(location.pathname); // too large; older entries must not come back in their place
  }
}

export function recall() {
  return JSON.parse(sessionStorage.getItem(location.pathname)) ?? history.state;
}

export async function handOn(address, file) {
  const key = `handed on ${Date.now()}`;
  await keepFile(key, file);
  sessionStorage.setItem("handed on", key);
  location.assign(address);
}

export async function handedOn() {
  const key = sessionStorage.getItem("handed on");
  sessionStorage.removeItem("handed on");
  return key && keptFile(key);
}
