namespace LiveScales.Engine.Parts;

/// <summary>The engine knows a part by the number of its slot. Only the host knows its name.</summary>
internal static class PartSlots
{
    /// <summary>There can be this many parts at once.</summary>
    public const int Count = 64;

    /// <summary>The part <c>main</c> has this slot, and always exists.</summary>
    public const int Main = 0;
}
