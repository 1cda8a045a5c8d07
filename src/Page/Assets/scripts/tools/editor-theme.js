import { EditorView, HighlightStyle, syntaxHighlighting, tags } from "../../vendor/codemirror.js";

export const theme = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--soft)" },
      { tag: tags.keyword, color: "var(--formant)" },
      { tag: tags.string, color: "var(--green)" },
      { tag: [tags.number, tags.bool], color: "var(--sound-ink)" },
      { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--scale)" },
    ]),
  ),
  EditorView.theme({
    "&": { height: "100%", fontSize: "var(--code-size)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
    ".cm-content": { caretColor: "var(--ink)" },
    ".cm-gutters": { border: "none", paddingRight: "0.6rem", color: "var(--soft)", background: "var(--panel)" },
    ".cm-tooltip": {
      border: "1px solid var(--rule)",
      borderRadius: "0.4rem",
      overflow: "hidden",
      background: "var(--raised)",
    },
    ".cm-tooltip.cm-tooltip-autocomplete": { overflow: "visible" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": { color: "var(--panel)", background: "var(--scale)" },
    ".cm-completionInfo": { fontSize: "0.92rem", whiteSpace: "pre-wrap" },
    ".cm-lintRange-warning": { background: "none", textDecoration: "underline wavy var(--sound)" },
    ".cm-lintRange-error": { background: "none", textDecoration: "underline wavy var(--alarm)" },
  }),
];
