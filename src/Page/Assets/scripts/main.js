import "./gestures.js";
import "./navigation.js";
import "./notice.js";
import "./theme.js";
import "./undo.js";
import "./keyboard/keyboard.js";
import "./mixer/mixer.js";
import "./mixer/part-menu.js";
import "./songs/songs.js";
import "./stage/brightness.js";
import "./stage/mode-list.js";
import "./stage/scope.js";
import "./tools/functions.js";
import "./tools/master-meters.js";
import "./tools/panic.js";
import "./tools/record.js";
import "./tools/script-output.js";
import "./tools/status.js";
import "./tools/takes.js";
import "./tuning/bracelet.js";
import "./tuning/degrees.js";
import "./tuning/files.js";
import "./tuning/flat.js";
import "./tuning/flat-controls.js";
import "./tuning/heading.js";
import "./tuning/library.js";
import "./tuning/library-tools.js";
import "./voice/effects.js";
import "./voice/envelope-fields.js";
import "./voice/envelope-figure.js";
import "./voice/lyrics.js";
import "./voice/parameter-controls.js";
import "./voice/vowel-pad.js";
import { connect, online } from "./connection.js";
import { view } from "./navigation.js";

/** The editor is most of the page's weight, so it is fetched when it is first wanted. */
function loadEditorIfShown() {
  if (view.value === "editor" && online.value) import("./tools/editor.js");
}

view.watch(loadEditorIfShown);
online.watch(loadEditorIfShown);
connect();
