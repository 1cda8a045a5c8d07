// The corner that every view shares: levels, record and panic.
import { byId, write } from "../dom.js";
import { heard, online, send } from "../link.js";
import { moment, stats } from "../live.js";
import { meterShare } from "../mixer/levels.js";
import { say } from "../notice.js";
import { counted } from "../numbers.js";
import { liftAll } from "../stage/fingers.js";
import { stopAudition } from "../tuning/audition.js";

const record = byId("record");

/** @param {number} seconds */
const clockTime = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

let panicIsOwed = false;

/** One pressed while the worker restarts is still wanted a moment later, unlike any other message. */
function panic() {
  stopAudition();
  liftAll();
  send("/panic");
  panicIsOwed = !online.value;
}

byId("panic").addEventListener("click", panic);
online.watch((isOnline) => isOnline && panicIsOwed && panic());
record.addEventListener("click", () => send(moment.value?.recording ? "/record/stop" : "/record/start"));
heard.watch(({ address, args }) => address === "/reply/record/stop" && say(`Saved ${args[0]}`));

moment.watch((now) => {
  record.ariaPressed = String(Boolean(now?.recording));
  write(record, now?.recording ? `Stop ${clockTime(now.recording.seconds)}` : "Record");
});
stats.watch((now) => {
  write(byId("voices"), counted(now.voices, "voice"));
  for (const side of ["left", "right"]) {
    const share = meterShare(now[`peak_${side}`]);
    byId(`level-${side}`).style.setProperty("--level", `${Math.round(100 * share)}%`);
  }
});
