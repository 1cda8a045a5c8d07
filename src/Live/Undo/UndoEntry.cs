using LiveScales.Osc;

namespace LiveScales.Live.Undo;

/// <summary>An entry holds one setting as it was before a step. A step has an entry for each that it changed.</summary>
internal record struct UndoEntry
{
    public UndoableSetting Setting { get; init; }

    /// <summary>The number of the step. A later step has a higher one.</summary>
    public long Step { get; set; }

    /// <summary>The number of the gesture that may still add to the step, or 0 if none may.</summary>
    public long Gesture { get; init; }

    /// <summary>Who made the step.</summary>
    public OscPeer Sender { get; init; }

    /// <summary>Whether the server made the step by itself, on reading a file.</summary>
    public bool IsFromFile { get; init; }

    /// <summary>The hash of the value that is saved.</summary>
    public int SavedHash { get; init; }

    /// <summary>The hash of the value that the step left. Any other means that it has changed since.</summary>
    public int LeftHash { get; set; }

    /// <summary>Where the saved value begins among the bytes of its <see cref="UndoStack"/>.</summary>
    public int Offset { get; set; }

    public int Length { get; set; }
}
