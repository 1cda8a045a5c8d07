import { Signal } from "./signal.js";

export const MAIN_PART = "main";

/** The errors and warnings of scripts name these addresses. */
export const SCRIPT_ADDRESSES = ["/eval", "/patch"];

const RETRY_MS = 500;

/** A refusal is a question's failure at the server or on the way there. */
export class Refusal extends Error {}

export const online = new Signal(false);

/** Replies and errors, as any OSC client would get them. */
export const replies = new Signal({ address: "", args: /** @type {any[]} */ ([]) });

/** @type {Map<number, { resolve(result: any): void, reject(error: Error): void }>} */
const questions = new Map();
let asked = 0;

/** @type {WebSocket | undefined} */
let socket;

export function connect() {
  socket = new WebSocket(new URL("socket", location.href.replace(/^http/, "ws")));
  socket.onopen = () => online.set(true);
  socket.onmessage = (event) => receive(JSON.parse(event.data));
  socket.onclose = reconnect;
}

/** Gives up the connection and makes another. A browser may take minutes to find out that a network has gone. */
export function reconnect() {
  if (!socket) return;
  socket.onclose = null;
  socket.close();
  socket = undefined;
  for (const id of questions.keys()) receive({ id, error: "the connection was lost" });
  online.set(false);
  setTimeout(connect, RETRY_MS);
}

/**
 * Sends a control message. While offline it is dropped, since a note that came late would be worse than none.
 * @param {string} address
 * @param {(number | string)[]} args
 */
export function send(address, ...args) {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ address, args }));
}

/**
 * Sends a control message that can be for any part, and that means main when it has no prefix.
 * @param {string} part
 * @param {string} address
 * @param {(number | string)[]} args
 */
export function sendToPart(part, address, ...args) {
  send(part === MAIN_PART ? address : `/part/${part}${address}`, ...args);
}

/**
 * Calls a function of the catalogue, or one of the page's own. The argument `part` says in whose tuning.
 * @param {string} fn
 * @param {object} args
 * @returns {Promise<any>}
 */
export function ask(fn, args = {}) {
  return new Promise((resolve, reject) => {
    if (socket?.readyState !== WebSocket.OPEN) throw new Refusal("the server is not answering");
    asked++;
    questions.set(asked, { resolve, reject });
    socket.send(JSON.stringify({ id: asked, fn, args }));
  });
}

/**
 * Wraps slow work so that one run happens at a time, and calls made meanwhile become a single further run.
 * @param {() => Promise<void>} work
 */
export function oneAtATime(work) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}

/** @param {unknown} error */
export const causeOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {{ id?: number, result?: unknown, error?: string, address?: string, args?: unknown[] }} message */
function receive({ id, result, error, address = "", args = [] }) {
  if (id === undefined) replies.set({ address, args });
  else if (error === undefined) questions.get(id)?.resolve(result);
  else questions.get(id)?.reject(new Refusal(error));
  questions.delete(id ?? 0);
}
