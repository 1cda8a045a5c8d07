// Works the page's main paths in Firefox, against a server of its own, and prints the name of each that holds.
// Usage: node firefox.mjs LIVESCALES FOLDER, in a network namespace that has only loopback.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import puppeteer from "puppeteer-core";

const PATIENCE_MS = 30000;
const POLL_MS = 50;

/** Nothing else can be using a port in the namespace, so the server has its usual ones. */
const ADDRESS = "http://127.0.0.1:57131/";

const [livescales, folder] = process.argv.slice(2);

/** Runs a command of the executable, and gives what it prints. @param {string[]} words */
const command = async (...words) => (await promisify(execFile)(livescales, words)).stdout;

/** Retries a check until it passes. @param {() => Promise<unknown>} check */
async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  while (true) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(POLL_MS);
    }
  }
}

/** @param {RegExp} expected */
const stateMatches = (expected) =>
  eventually(async () => assert.match(await command("send", "/query/server/state"), expected));

/** @param {import("puppeteer-core").Page} page */
function pathsOn(page) {
  /** @param {string} selector @param {RegExp} expected */
  const textMatches = (selector, expected) =>
    eventually(async () => assert.match(await page.$eval(selector, (found) => found.textContent), expected));

  /** @param {string} selector */
  const click = (selector) => page.locator(selector).click();

  /** @param {string} view */
  const show = (view) => click(`nav a[href="#${view}"]`);

  /** @param {string} selector @param {string} text */
  async function enter(selector, text) {
    await click(selector);
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }

  /** @param {string} selector @param {number} across @param {number} down */
  async function drag(selector, across, down) {
    const box = await (await page.locator(selector).waitHandle()).boundingBox();
    assert(box);
    const x = box.x + box.width / 2;
    const y = box.y + box.height / 2;
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y + down, { steps: 3 });
    await page.mouse.up();
  }

  /** @param {import("puppeteer-core").KeyInput} key */
  async function pressWithControl(key) {
    await page.keyboard.down("Control");
    await page.keyboard.press(key);
    await page.keyboard.up("Control");
  }

  return {
    async play() {
      await textMatches("#tuning-name", /^12-EDO$/);
      await page.keyboard.down("a");
      await textMatches("#voices", /^1 voice$/);
      await textMatches("#scope-peak", /^peak/);
      await page.keyboard.up("a");
      await textMatches("#voices", /^0 voices$/);
    },
    async retune() {
      await enter("[aria-label='Step 4 in cents']", "5/4");
      await stateMatches(/386\.31/);
      await pressWithControl("z");
      await textMatches("#tuning-name", /^12-EDO$/);
      await drag("#bracelet [data-step='3']", 0, 25);
      await textMatches("#tuning-name", /custom/i);
    },
    async library() {
      await show("library");
      await page.locator("#library-search").fill("pythagorean");
      await click("#tunings ::-p-text(ythagorean)");
      await stateMatches(/407\.82/);
    },
    async voice() {
      await show("voice");
      await page.select("#voice", "saw");
      await enter("[aria-label='Vibrato as a number']", "25");
      await drag("#envelope [data-node='2'] path", 30, 40);
      await stateMatches(/(?=.*"voice": ?"saw")(?=.*"vibrato": ?25)(?=.*"levelEnv": ?"page")/s);
    },
    async parts() {
      await show("mixer");
      await enter("#new-part", "bass");
      await drag("[data-part=bass] .pan", 300, 0);
      await stateMatches(/"pan", ?1,/);
    },
    async songs() {
      await show("songs");
      await enter("#song-name", "waltz");
      await click("[aria-label='Add waltz to the list']");
      await textMatches("#next-song", /waltz/);
      await click("#next-song");
      await textMatches("#song-place", /^1 of 1$/);
    },
    async editor() {
      await show("editor");
      await page.waitForSelector("#editor >>> .cm-content");
      await click("#run-line");
      await textMatches("#voices", /^[1-9]/);
      await click("#editor >>> .cm-content");
      await pressWithControl("a");
      await page.keyboard.type("print(6 * 7)");
      await pressWithControl("Enter");
      await textMatches("#values", /42/);
      await click("#panic");
      await textMatches("#voices", /^0 voices$/);
    },
    async functions() {
      await show("functions");
      await click("#function-form .primary");
      await page.waitForSelector("#result table");
    },
    async record() {
      await show("status");
      await click("#record");
      await textMatches("#takes", /recording/);
      await click("#record");
      await page.waitForSelector("#takes a");
    },
  };
}

const server = spawn(livescales, ["serve", "--audio", "null", "--midi", "none"], { cwd: folder, stdio: "ignore" });
const serverExit = once(server, "exit");
try {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    userDataDir: join(folder, "profile"),
    defaultViewport: { width: 1366, height: 900 },
    env: { ...process.env, HOME: folder },
    timeout: 3 * PATIENCE_MS,
  });
  try {
    // The first tab never gets the focus.
    const page = await browser.newPage();
    /** @type {unknown[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    await eventually(() => fetch(ADDRESS));
    await page.goto(ADDRESS);
    for (const [name, work] of Object.entries(pathsOn(page))) {
      await work();
      assert.deepEqual(faults, []);
      console.log(name);
    }
  } finally {
    await browser.close();
  }
} finally {
  server.kill();
  await serverExit;
}
