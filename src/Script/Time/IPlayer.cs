namespace LiveScales.Script.Time;

/// <summary>A player is something that plays from one beat until it ends or is stopped.</summary>
internal interface IPlayer
{
    /// <summary>Is raised once when the player ends.</summary>
    event Action? Finished;

    /// <summary>Gets the version of the patch that started the player.</summary>
    PatchVersion Version { get; }

    /// <summary>Tells whether the player has neither ended nor been told to stop.</summary>
    bool IsPlaying { get; }

    void StartAt(double beat);

    void StopAt(double beat);

    /// <summary>Releases the notes that the player holds, and lets it play on.</summary>
    void ReleaseNotes();

    /// <summary>Ends the player at once, and releases the notes that it holds.</summary>
    void Finish();
}
