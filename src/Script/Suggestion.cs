namespace LiveScales.Script;

/// <summary>A suggestion is a word that an editor can offer as a completion, with help on it.</summary>
internal sealed record Suggestion(string Text, string Help);
