namespace LiveScales.Protocol.State;

/// <summary>A part follows <c>main</c> in each of these until it is given its own.</summary>
[Flags]
internal enum TuningAspects
{
    None = 0,
    Scale = 1 << 0,
    Layout = 1 << 1,
    Steps = 1 << 2,

    /// <summary>A part with its own steps has the rest too, since another's scale would mean nothing in them.</summary>
    All = Scale | Layout | Steps,
}
