// The loading and failure states. A classic script, since browsers refuse modules on a page opened from a file.
(() => {
  const root = document.documentElement;

  // This runs before the body is read, so that the start-up scripts load meanwhile.
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  async function fail(cause, error) {
    await parsed;
    if (root.dataset.state === "failed") return;
    if (error) console.error(error);
    // In a sandbox with no origin, every file is cross-origin, which most hosts refuse.
    const isSandboxed = cause === "download" && origin === "null";
    document.querySelector("#failure a").href = location.href;
    document.getElementById("failure").dataset.cause = isSandboxed ? "frame" : cause;
    root.dataset.state = "failed";
  }

  async function showProgress(fraction) {
    await parsed;
    const label = document.getElementById("loading-label");
    const text = fraction < 1 ? `Loading ${Math.floor(100 * fraction)}%` : "Starting";
    if (label.textContent === text) return;
    label.textContent = text;
    document.querySelector("#loading progress").value = fraction;
  }

  parsed.then(() => document.querySelector("#failure button").addEventListener("click", () => location.reload()));

  if (!("build" in root.dataset)) fail("unbuilt");
  else if (location.protocol === "file:") fail("file");
  else {
    // In full, since a sandboxed frame gives this script no base address.
    import(new URL("boot.js", document.currentScript.src)).then(
      ({ boot }) => boot(showProgress, parsed).catch((e) => fail(e?.name === "DownloadError" ? "download" : "start", e)),
      (error) => fail(error instanceof SyntaxError ? "start" : "download", error),
    );
  }
})();
