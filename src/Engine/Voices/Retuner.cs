using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The retuner gives parts their tunings, and has their sounding notes follow.</summary>
[AudioThread]
internal sealed class Retuner(PartRack parts, VoicePool pool)
{
    private readonly AdaptiveIntonation adaptive = new();

    /// <summary>Gives some parts a copy of a map, and hands the map back.</summary>
    public void Retune(PartSet slots, PitchMap map, bool forgetsRetunedKeys)
    {
        foreach (var slot in slots.Within(parts.Filled))
        {
            var part = parts[slot]!;
            part.Pitches.Adopt(map);
            if (forgetsRetunedKeys)
                part.Pitches.ForgetRetunedKeys();

            part.TuningChanged = true;
        }

        map.IsLent = false;
    }

    /// <summary>Retunes a key of one part. A key of <c>main</c> moves in the parts that follow it too.</summary>
    public void RetuneKey(int slot, KeyRetuning retuning)
    {
        foreach (var other in parts.Filled)
        {
            var part = parts[other]!;
            if (!part.PlaysTuningOf(slot))
                continue;

            part.Pitches.RetuneKey(retuning);
            if (retuning.MovesSoundingNotes)
                part.RetunedKeys |= UInt128.One << retuning.Key;
        }
    }

    /// <summary>Undoes <see cref="RetuneKey"/> in a part and its followers, if a port was the last to use it.</summary>
    public void ForgetRetunedKeys(int slot, int port)
    {
        foreach (var other in parts.Filled)
        {
            var part = parts[other]!;
            if (!part.PlaysTuningOf(slot) || part.Pitches.RetuningPort != port)
                continue;

            part.Pitches.ForgetRetunedKeys();
            part.RetunedKeys = UInt128.MaxValue;
        }
    }

    /// <summary>Gives a part that has begun to follow <c>main</c> the keys that MIDI has retuned there.</summary>
    public void FollowMain(PlayingPart part)
    {
        part.Pitches.CopyRetunedKeysFrom(parts.Main.Pitches);
        part.TuningChanged = true;
    }

    /// <summary>Does the retuning that this frame's commands have asked for: once, however many there were.</summary>
    public void Apply()
    {
        if (HasAnyTuningChanged())
        {
            foreach (var voice in pool.Sounding)
            {
                if (IsOnRetunedKey(voice) || (voice.Part.TuningChanged && voice.FollowsTuning))
                    voice.FollowTuning();
            }
        }

        foreach (var part in parts.InUse)
            Adapt(part);
    }

    private static bool HasTuningChanged(PlayingPart part) => part.TuningChanged || part.RetunedKeys != 0;

    private static bool IsOnRetunedKey(Voice voice) =>
        voice.Settings.Has(CommonParameters.Key)
        && (voice.Part.RetunedKeys >> (int)voice.Settings[CommonParameters.Key] & 1) != 0;

    private bool HasAnyTuningChanged()
    {
        foreach (var part in parts.InUse)
        {
            if (HasTuningChanged(part))
                return true;
        }

        return false;
    }

    private void Adapt(PlayingPart part)
    {
        var hasChordChanged = part.ChordChanged || HasTuningChanged(part);
        if (part.AdaptationChanged || (hasChordChanged && part.Settings.Adaptive.Amount > 0))
            adaptive.Retune(part, pool.Held);

        part.TuningChanged = false;
        part.RetunedKeys = 0;
        part.AdaptationChanged = false;
        part.ChordChanged = false;
    }
}
