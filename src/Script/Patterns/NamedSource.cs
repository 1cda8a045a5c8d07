namespace LiveScales.Script.Patterns;

/// <summary>A named source is a Pdef together with one of the patterns that it has been given.</summary>
internal readonly record struct NamedSource(NamedPattern Named, Pattern Source)
{
    /// <summary>Gets the beat of the pattern's first good event, or infinity if it has had none.</summary>
    public double FirstBeat => Named.History.FirstBeatOf(Source);

    public bool HasFallback => Named.History.FallbackFor(Source) is not null;
}
