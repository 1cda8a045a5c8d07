import { ask } from "../link.js";

/** @import { CompletionContext, CompletionResult } from "@codemirror/autocomplete" */

/** Enough of what comes before the cursor to tell whether it is inside an object. */
const CONTEXT_LETTERS = 2000;

/**
 * Completes names, addresses and note parameters, as the REPL does.
 * @param {CompletionContext} context
 * @returns {Promise<CompletionResult | null>}
 */
export async function complete(context) {
  if (!context.explicit && !context.matchBefore(/[a-z]\w*|\D\.|["']\//i)) return null;
  const start = Math.max(context.pos - CONTEXT_LETTERS, 0);
  return ask("page/complete", { code: context.state.sliceDoc(start, context.pos) }).then(
    ({ from, options }) => ({ from: start + from, options }),
    () => null,
  );
}
