namespace LiveScales.Engine.Parameters;

/// <summary>A choice kind says which list of names can stand for a note parameter's numbers.</summary>
internal enum ChoiceKind
{
    None,
    Voices,
    Vowels,
    Envelopes,
    Parts,
    Languages,
}
