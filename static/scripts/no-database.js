// PyScript will not start without IndexedDB, which sandboxed frames and privacy settings forbid. It would only
// keep packages there, and the page installs none. So here IndexedDB is a database that is always empty.

function answer(result) {
  const request = {};
  queueMicrotask(() => request.onsuccess({ target: { result } }));
  return request;
}

const store = { getAllKeys: () => answer([]), clear: () => answer() };
const database = { transaction: () => ({ objectStore: () => store }), close() {} };

Object.defineProperty(globalThis, "indexedDB", { value: { open: () => answer(database) }, configurable: true });
