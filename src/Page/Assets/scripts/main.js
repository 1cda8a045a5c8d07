import "./gestures.js";
import "./navigation.js";
import "./notice.js";
import "./theme.js";
import "./undo.js";
import "./mixer/mixer.js";
import "./mixer/part-menu.js";
import "./songs/songs.js";
import "./stage/brightness.js";
import "./stage/keyboard.js";
import "./stage/mode-list.js";
import "./stage/scope.js";
import "./tools/desk.js";
import "./tools/functions.js";
import "./tools/status.js";
import "./tuning/bracelet.js";
import "./tuning/degrees.js";
import "./tuning/files.js";
import "./tuning/flat.js";
import "./tuning/flat-controls.js";
import "./tuning/heading.js";
import "./tuning/library.js";
import "./tuning/library-tools.js";
import "./voice/envelope.js";
import "./voice/sliders.js";
import "./voice/effects.js";
import "./voice/vowels.js";
import { connect, online } from "./link.js";
import { view } from "./navigation.js";

// The editor is most of the page's weight, so it is fetched when it is first wanted.
for (const signal of [view, online])
  signal.watch(() => view.value === "editor" && online.value && import("./tools/editor.js"));
connect();
