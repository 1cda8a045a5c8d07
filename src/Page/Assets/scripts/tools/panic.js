import { online, send } from "../connection.js";
import { byId } from "../dom.js";
import { liftAll } from "../keyboard/fingers.js";
import { stopAudition } from "../tuning/audition.js";

/** A panic that is pressed while the worker restarts is still wanted a moment later, unlike any other message. */
let isPanicOwed = false;

function panic() {
  stopAudition();
  liftAll();
  send("/panic");
  isPanicOwed = !online.value;
}

byId("panic").addEventListener("click", panic);
online.watch((isOnline) => {
  if (isOnline && isPanicOwed) panic();
});
