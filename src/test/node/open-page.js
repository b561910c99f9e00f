// Opens a page in headless Chromium with no network, and prints what it shows as JSON.
const { execFileSync } = require("child_process");
const { pathToFileURL } = require("url");
const { chromium } = require("playwright-core");

(async () => {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
  });
  try {
    const page = await (await browser.newContext({ offline: true })).newPage();
    const remote = [];
    page.on("request", (request) => {
      if (!/^(file|data):/.test(request.url())) remote.push(request.url());
    });
    await page.goto(pathToFileURL(process.argv[2]).href);
    const shown = await page.evaluate(() => ({
      loaded: [...document.images].filter((image) => image.complete && image.naturalWidth > 0).length,
      images: document.images.length,
      scripts: document.scripts.length,
      text: document.body.innerText,
    }));
    console.log(JSON.stringify({ ...shown, remote }));
  } finally {
    await browser.close();
  }
})();
