namespace LiveScales.Protocol.State;

/// <summary>Counts the changes to one state, whichever of its parts they are made to.</summary>
internal sealed class EditCounts
{
    /// <summary>Counts the changes of any part's tuning, scale or layout.</summary>
    public long Tunings { get; set; }

    public long Others { get; set; }
}
