namespace LiveScales.Protocol.State;

/// <summary>Lays a state that was read from a file over the one that is sounding, in one step.</summary>
internal static class StateLoading
{
    /// <summary>Whether the vowels and envelopes of both states fit into one.</summary>
    public static bool HasRoomFor(this InstrumentState state, InstrumentState loaded) =>
        state.Vowels.HasRoomFor(loaded.Vowels) && state.Envelopes.HasRoomFor(loaded.Envelopes);

    /// <summary>
    /// Takes on all that the loaded state gives, and keeps the rest. It cannot fail once <see cref="HasRoomFor"/> is
    /// true. The tempo, the songs and the sounds of the buffers are left to the caller.
    /// </summary>
    public static void Load(this InstrumentState state, InstrumentState loaded)
    {
        state.LoadParts(loaded, ringsOut: false);
        var given = loaded.Changes.Settings;
        state.Edit(given) = state.Settings.With(loaded.Settings, given);
        if (loaded.SetList.Timing is { } timing)
            state.SetList.Timing = timing;

        for (var slot = 0; slot < loaded.BufferFiles.Length; slot++)
        {
            if (loaded.BufferFiles[slot] != "")
                state.SetBufferFile(slot, loaded.BufferFiles[slot]);
        }
    }

    /// <summary>
    /// Takes on the loaded state's parts, with the vowels and envelopes that they use, and no others.
    /// </summary>
    /// <param name="state">The state that is sounding.</param>
    /// <param name="loaded">The state to take them from.</param>
    /// <param name="ringsOut">Whether the notes that are sounding stay as they are, or else follow the change.</param>
    public static void LoadParts(this InstrumentState state, InstrumentState loaded, bool ringsOut)
    {
        state.Loads++;
        state.Changes.RenewsParts |= ringsOut;
        state.Vowels.DefineAll(loaded.Vowels);
        state.Envelopes.DefineAll(loaded.Envelopes);
        state.CommitDefinitions();
        foreach (var part in state.Parts)
        {
            if (loaded.Parts.Find(part.Name) is null)
                state.Parts.Remove(part, releasesNotes: !ringsOut);
        }

        foreach (var loadedPart in loaded.Parts)
            PartLoading.Load(state.Parts.Add(loadedPart.Name), state, loadedPart, loaded, isSong: ringsOut);
    }
}
