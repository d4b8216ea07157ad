// Marks the page before its first paint, so that the example built into it is never taken for the person's problem.
(() => {
  const root = document.documentElement;

  function hasLastProblem() {
    try {
      return Boolean(JSON.parse(localStorage.getItem("tbeam:last"))?.[new URL(".", location).pathname]);
    } catch {
      return false; // storage is blocked, or the entry is damaged
    }
  }

  const asksToEmbed = (part) => new URLSearchParams(part.slice(1)).get("embed") === "1";
  const embedded = [location.hash, location.search].some(asksToEmbed);
  root.toggleAttribute("data-embed", embedded);
  const practice = new URLSearchParams(location.search).get("practice") === "1";
  root.toggleAttribute("data-link", practice || location.hash.includes("=") || (!embedded && hasLastProblem()));

  const whileLoading = (event, action) => addEventListener(event, () => root.dataset.state === "ready" || action());
  whileLoading("hashchange", () => location.hash.includes("=") && root.setAttribute("data-link", ""));
  whileLoading("input", () => document.getElementById("page")?.setAttribute("data-stale", ""));
})();
