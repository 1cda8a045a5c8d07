using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Pitch;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>
/// Keeps the pitch that SysEx has given each key of each channel of one part, so that a new engine can be given it too.
/// Like the engine, it forgets them all at a new tuning or root.
/// </summary>
internal sealed class RetunedKeyStore(PartState part)
{
    private const int NothingRecorded = -1;

    private readonly double[,] pitches = new double[MidiPortState.ChannelCount, PitchMap.KeyCount];
    private readonly int[] channelMasks = new int[PitchMap.KeyCount];
    private long recordedAtKeyResets = NothingRecorded;

    /// <summary>This MIDI port was the last to retune a key.</summary>
    private int retuningPort;

    private bool IsForgotten => recordedAtKeyResets != part.Tuning.KeyResets;

    public void Record(KeyRetuning retuning)
    {
        if (IsForgotten)
            Array.Clear(channelMasks);
        recordedAtKeyResets = part.Tuning.KeyResets;
        retuningPort = retuning.Port;
        channelMasks[retuning.Key] |= retuning.ChannelMask;
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if ((retuning.ChannelMask >> channel & 1) != 0)
                pitches[channel, retuning.Key] = retuning.Pitch;
        }
    }

    /// <summary>Forgets the keys if a port was the last to retune one, and says whether there were any.</summary>
    public bool TryForget(int port)
    {
        if (IsForgotten || retuningPort != port)
            return false;

        recordedAtKeyResets = NothingRecorded;
        return true;
    }

    /// <summary>Takes on another part's keys in place of its own, or with null is left with none.</summary>
    public void CopyFrom(RetunedKeyStore? other)
    {
        recordedAtKeyResets = other?.recordedAtKeyResets ?? NothingRecorded;
        if (other is null)
            return;

        retuningPort = other.retuningPort;
        other.channelMasks.CopyTo(channelMasks, 0);
        Array.Copy(other.pitches, pitches, pitches.Length);
    }

    /// <summary>Posts every retuned key to an empty queue, which has room for them all.</summary>
    public void PostAll(CommandQueue queue)
    {
        if (IsForgotten || !part.Tuner.HasOwnSteps)
            return;
        for (var key = 0; key < PitchMap.KeyCount; key++)
        {
            for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
            {
                if ((channelMasks[key] >> channel & 1) == 0)
                    continue;
                var retuning = new KeyRetuning(key, 1 << channel, pitches[channel, key], MovesSoundingNotes: false);
                queue.TryPost(Command.RetuneKey(retuning with { Port = retuningPort }, part.Slot));
            }
        }
    }
}
