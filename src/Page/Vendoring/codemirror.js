// What the page's editor takes from CodeMirror. `npm run vendor` bundles it.
export { acceptCompletion, autocompletion, closeBrackets, moveCompletionSelection } from "@codemirror/autocomplete";
export { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
export { javascriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
export { bracketMatching, HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
export { forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
export { EditorView, keymap, lineNumbers } from "@codemirror/view";
export { tags } from "@lezer/highlight";
