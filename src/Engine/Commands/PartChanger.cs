using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Commands;

/// <summary>The changer adds, removes and renews parts, and applies their settings to the notes that sound.</summary>
[AudioThread]
internal sealed class PartChanger(
    VoiceContext context, PartRack parts, VoicePool pool, Retuner retuner, Keyboard keyboard)
{
    /// <summary>A song was last changed at this frame. Its mutes and solos leave the old song's notes alone.</summary>
    private long renewedFrame = -1;

    private long Now => context.Clock.Now;

    /// <summary>Adds a part, which is in the tuning of <c>main</c> until it is sent its own.</summary>
    public void Add(int slot, long seed)
    {
        MakeRoom();
        var part = parts.Add(slot, seed);
        part.Pitches.CopyFrom(parts.Main.Pitches);
        keyboard.AddPart(slot);
        ApplyMutesAndSolos();
    }

    /// <summary>Removes a part. Its notes are released, or else ring on until whoever holds them lets go.</summary>
    public void Remove(int slot, bool releasesNotes)
    {
        if (parts[slot] is null)
            return;

        parts.Remove(slot);
        keyboard.RemovePart(slot);
        context.MidiOut?.RemovePart(slot, Now);
        ApplyMutesAndSolos();
        if (!releasesNotes)
            return;

        foreach (var voice in pool.Sounding)
        {
            if (voice.Part.Slot == slot)
                pool.Release(voice);
        }
    }

    /// <summary>Retires every part that is sounding, so that no later change reaches its notes.</summary>
    public void RenewAll()
    {
        renewedFrame = Now;
        retuner.Apply();
        keyboard.ForgetLegato(PartSet.All);
        foreach (var slot in parts.Filled)
        {
            if (parts[slot]!.Voices == 0)
                continue;

            MakeRoom();
            parts.Renew(slot);
        }
    }

    /// <summary>Fades the notes of some parts, those of an earlier song included.</summary>
    public void Silence(PartSet slots)
    {
        keyboard.ForgetLegato(slots);
        foreach (var voice in pool.Sounding)
        {
            if (slots.Has(voice.Part.Slot))
                pool.Fade(voice);
        }
    }

    public void Change(int slot, in PartSettings settings, PartSettingGroups which)
    {
        if (parts[slot] is not { } part)
            return;

        part.Settings = part.Settings.With(settings, which);
        if (which.Has(PartSettingGroups.FollowsTuning) && settings.FollowsTuning)
        {
            retuner.FollowMain(part);
            keyboard.Tuner.ForgetKeys(PartSet.Of(slot));
        }

        if (which.Has(PartSettingGroups.Adaptive | Keyboard.OwnSettings))
            part.AdaptationChanged = true;

        if (which.Has(Keyboard.OwnSettings))
            keyboard.ChangeSettings(part, which);

        if (which.Has(PartSettingGroups.Mix))
        {
            ApplyMutesAndSolos();
            SendMix(part);
        }

        if (which.Has(PartSettingGroups.MidiOut))
            context.MidiOut?.Configure(slot, settings.MidiOut, Now);
    }

    private void ApplyMutesAndSolos()
    {
        var isAnySoloed = false;
        foreach (var slot in parts.Filled)
            isAnySoloed |= parts[slot]!.Settings.Mix.IsSoloed;

        foreach (var slot in parts.Filled)
        {
            var part = parts[slot]!;
            var mix = part.Settings.Mix;
            var isSilenced = mix.IsMuted || (isAnySoloed && !mix.IsSoloed);
            if (isSilenced != part.IsSilenced)
                SetSilenced(slot, isSilenced);
        }
    }

    /// <summary>A performer who mutes a part also means the notes that it still holds from the last song.</summary>
    private void SetSilenced(int slot, bool isSilenced)
    {
        foreach (var part in parts.InUse)
        {
            if (part.Slot != slot || (part.IsRetired && renewedFrame == Now))
                continue;

            part.IsSilenced = isSilenced;
            SendMix(part);
        }
    }

    private void SendMix(PlayingPart part)
    {
        if (part.Voices == 0)
            return;

        foreach (var voice in pool.Sounding)
        {
            if (voice.Part == part)
                voice.FollowMix();
        }
    }

    /// <summary>
    /// Only a run of song changes under ringing notes fills the rack. The oldest notes then fade, and are counted to
    /// <c>main</c> for those few milliseconds.
    /// </summary>
    private void MakeRoom()
    {
        parts.FreeSilent();
        if (!parts.IsFull)
            return;

        var oldest = parts.OldestRetired;
        foreach (var voice in pool.Sounding)
        {
            if (voice.Part != oldest)
                continue;

            pool.Fade(voice);
            voice.MoveToPart(parts.Main);
        }

        parts.FreeSilent();
    }
}
