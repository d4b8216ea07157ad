// Uses the site in a frame as a person would, and reports each step to the server. It needs no driver.
const asked = new URLSearchParams(location.search);
const errors = [];
const report = (step, value) => fetch(`report?${new URLSearchParams({ step, value: JSON.stringify(value) })}`);

async function until(condition) {
  while (!(await condition())) await new Promise((done) => setTimeout(done, 100));
}

async function open(link) {
  const frame = Object.assign(document.createElement("iframe"), { width: 390, height: 740 });
  frame.src = `${asked.get("site")}#${link}`;
  document.body.replaceChildren(frame);
  await new Promise((loaded) => (frame.onload = loaded));
  const page = frame.contentDocument;
  frame.contentWindow.addEventListener("error", (event) => errors.push(event.message));
  frame.contentWindow.addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
  page.addEventListener("securitypolicyviolation", (event) => errors.push(`refused: ${event.blockedURI}`));
  await until(() => page.documentElement.dataset.state !== "loading");
  if (page.documentElement.dataset.state !== "ready") throw new Error(page.getElementById("failure").innerText);
  return page;
}

const strength = (page) => Number(page.querySelector("[data-result=phiMn]").dataset.value);

try {
  let page = await open(asked.get("link"));
  await report("opened", strength(page));

  const field = page.querySelector("[name=bw]");
  field.value = "350";
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await report("edited", strength(page));
  await report("overflow", page.documentElement.scrollWidth - page.documentElement.clientWidth);

  await until(() => page.documentElement.dataset.offline === "full");
  await report("saved", true);
  // This page is outside the service worker's scope, so it sees the server as it is.
  await until(async () => !(await fetch(asked.get("site"))).ok);

  page = await open(asked.get("link").replace("bw=300", "bw=400"));
  await report("offline", strength(page));
  page.getElementById("open-figure").click();
  await until(() => page.getElementById("figure-image")?.naturalWidth || page.querySelector("#figure-retry:not([hidden])"));
  await report("figure", page.getElementById("figure-image").naturalWidth);
  await report("errors", errors);
} catch (error) {
  await report("failed", String(error));
}
