namespace LiveScales.Audio.Outputs;

/// <summary>These are the kinds of output that a user can ask for.</summary>
internal enum AudioKind
{
    Auto,
    Jack,
    System,
    Null,
}
