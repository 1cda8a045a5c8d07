using LiveScales.Engine.Parts;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Songs;
using LiveScales.Live.Tempo;
using LiveScales.Live.Undo;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Live.Loading;

/// <summary>Makes what was read from a state file or a tuning file sound: all of it on one frame, or none.</summary>
internal sealed class StateLoader(
    InstrumentState state, EngineLink engine, Dispatcher dispatcher, ReplySender replies, SongSystem songs,
    TempoControl tempo, ChangeRecorder changes)
{
    private readonly OscWriter writer = new();

    public void Load(InstrumentState loaded, in Origin origin)
    {
        if (!state.HasRoomFor(loaded))
        {
            replies.Error(origin.Sender, StateAddresses.Load.Address,
                $"with those that are defined already, the file's vowels or envelopes would be more than "
                + $"{state.Vowels.Room} or {state.Envelopes.Room}");
            return;
        }
        if (!songs.HasRoomForArrivals)
        {
            replies.Error(origin.Sender, StateAddresses.Load.Address, SongTable.TooMany);
            return;
        }
        songs.Settle();
        state.Load(loaded);
        engine.SendStateChanges(engine.FrameOf(origin));
        if (loaded.Changes.Tempo)
            tempo.Set(loaded.Tempo, origin);
        songs.Load(loaded, origin);
        OutputWarning.Give(
            loaded, state.Parts.OutputChannels, replies, origin.Sender, StateAddresses.Load.Address, "the saved state");
        ReadSounds(loaded, origin);
    }

    /// <summary>Plays the tuning that the command line gives, which is no change for undo to take back.</summary>
    public void LoadStartingTuning(TuningSteps tuning)
    {
        state.Main.Tuner.Adopt(tuning);
        engine.SendStateChanges(frame: 0);
    }

    /// <summary>Plays a tuning whose period has been checked to lie above its root, in the origin's part.</summary>
    public void Load(TuningSteps tuning, in Origin origin, bool isReload = false)
    {
        if (state.Parts[origin.Part ?? PartSlots.Main] is { } part)
            changes.Adopt(tuning, part, origin, isReload);
        engine.SendStateChanges(engine.FrameOf(origin));
    }

    /// <summary>A sound that is missing is reported by its own read, and is no reason to refuse the rest.</summary>
    private void ReadSounds(InstrumentState loaded, in Origin origin)
    {
        for (var slot = 0; slot < loaded.BufferFiles.Length; slot++)
        {
            if (loaded.BufferFiles[slot] == "")
                continue;
            writer.Begin(BufferAddresses.Read.Address).Int(slot).Text(loaded.BufferFiles[slot]);
            dispatcher.Dispatch(OscMessage.From(writer.Finish()), origin);
        }
    }
}
