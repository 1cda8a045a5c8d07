using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Tempo;
using LiveScales.Live.Time;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>
/// Changes the song in two steps. It is announced to the clock and the scripts, which work ahead of the sound, and is
/// then applied to the state and the engine on one frame.
/// </summary>
internal sealed class SongChanger(
    InstrumentState state, EngineLink engine, TempoControl tempo, SongSounds sounds, SongScriptLink scripts,
    ReplySender replies, IClock clock)
{
    private readonly InstrumentState unpacked = new();

    /// <summary>Sets the tempo, and has the scripts change their patch if either song has one.</summary>
    /// <param name="recall">The recall, which can no longer be called off.</param>
    /// <param name="seconds">When it takes over.</param>
    public void Announce(in SongRecall recall, double seconds)
    {
        var song = recall.Song;
        var replacesPatch = song.Patch is not null || state.SetList.PatchPath != "";
        if (recall.BarBeat is { } bar)
            tempo.SetAtBar(song.Tempo, bar, startsPhrase: replacesPatch);
        else if (song.Tempo is { } setting)
            tempo.Set(setting, recall.Origin);

        state.SetList.PatchPath = song.Patch?.Path ?? "";
        var change = scripts.Change;
        change.Song = song.Name;
        change.Recalls = state.SetList.Recalls + 1;
        change.BarBeat = recall.BarBeat;
        change.ReplacesPatch = replacesPatch;
        change.PatchPath = state.SetList.PatchPath;
        change.HasTempo = song.Tempo is not null;
        scripts.Send(seconds);
    }

    /// <summary>Makes an announced song sound, at the time of an origin.</summary>
    public void Apply(in SongRecall recall, in Origin origin)
    {
        var frame = engine.FrameOf(origin);
        state.Recall(recall.Song.UnpackInto(unpacked));
        engine.SendStateChanges(frame);
        if (!sounds.TryFillBuffers(unpacked, frame))
            replies.Error(origin.Sender, BufferAddresses.Read.Address, EngineLink.QueueIsFull);

        // The list may have been set again while the song waited for its bar.
        state.SetList.MoveToEntryOf(recall.Song.Name, from: recall.Place);
    }

    /// <summary>Takes on the set list of a state that has been loaded, and plays its song's patch.</summary>
    /// <param name="loaded">The list, with its place.</param>
    /// <param name="tellsScripts">False at a resume, when the first worker finds the patch in the state.</param>
    public void Restore(SetList loaded, bool tellsScripts)
    {
        var list = state.SetList;
        var replacesPatch = loaded.PatchPath != list.PatchPath;
        list.Replace(loaded.Entries);
        list.MoveTo(loaded.CurrentSong, loaded.Place);
        list.PatchPath = loaded.PatchPath;
        if (!replacesPatch || !tellsScripts)
            return;

        var change = scripts.Change;
        change.Song = "";
        change.Recalls = list.Recalls;
        change.BarBeat = null;
        change.ReplacesPatch = true;
        change.PatchPath = list.PatchPath;
        change.HasTempo = true;
        scripts.Send(clock.Now);
    }
}
