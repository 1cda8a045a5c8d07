import { localCompletionSource, syntaxTree } from "../../vendor/codemirror.js";
import { ask } from "../connection.js";

/** @import { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete" */

/** Enough of what comes before the cursor to tell whether it is inside an object. */
const CONTEXT_LETTERS = 2000;

/** Nothing is offered in these kinds of syntax, in which the user is writing words or making up a name. */
const FREE_TEXT = ["LineComment", "BlockComment", "TemplateString", "VariableDefinition"];

/**
 * Completes names, addresses, note parameters and their choices as the REPL does, and variables that have not been run.
 * @param {CompletionContext} context
 * @returns {Promise<CompletionResult | null>}
 */
export async function complete(context) {
  const syntax = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (FREE_TEXT.includes(syntax.name)) return null;
  const isString = syntax.name === "String";
  const beginning = isString ? /["'](\w+|\/[\w/*-]*)/ : /[a-z]\w*|\D\./i;
  if (!context.explicit && !context.matchBefore(beginning)) return null;

  const start = Math.max(context.pos - CONTEXT_LETTERS, 0);
  /** @type {{ from: number, options: Completion[] } | null} */
  const answer = await ask("page/complete", { code: context.state.sliceDoc(start, context.pos) }).catch(() => null);
  if (!answer) return null;
  const declared = localCompletionSource(context)?.options ?? [];
  const unknown = declared.filter(({ label }) => !answer.options.some((option) => option.label === label));
  return { from: start + answer.from, options: [...unknown, ...answer.options] };
}
