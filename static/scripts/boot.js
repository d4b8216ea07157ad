// Starts PyScript on the page.
import { importRuntime } from "./downloads.js";
import { prepare } from "./interpreter.js";

/** Resolves once the app has started, and rejects if anything on the way fails. */
export function boot(onProgress, parsed) {
  const python = prepare(onProgress);
  return Promise.all([python, parsed.then(startPyScript)]);
}

function startPyScript() {
  const script = document.querySelector("script[type=py]");

  // PyScript loads every plug-in for MicroPython too, unless that has a configuration which turns them off.
  const unused = document.createElement("mpy-config");
  unused.hidden = true;
  unused.textContent = script.getAttribute("config");
  script.after(unused);

  return new Promise((resolve, reject) => {
    addEventListener("tbeam:started", resolve);
    // PyScript only logs an exception from Python, then reports the script as done.
    script.addEventListener("py:done", () => reject(new Error("The app's start-up code did not finish.")));
    // Its own failures surface only as unhandled rejections.
    addEventListener("unhandledrejection", ({ reason }) => {
      if (document.documentElement.dataset.state === "loading") reject(reason);
    });
    importRuntime("core.js").catch(reject);
  });
}
