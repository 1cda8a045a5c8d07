using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>
/// The tuner carries out the MIDI messages that tune the channels of their own port. What is sent to the master
/// channel of an MPE zone is given to each member too, so that a message sent to every channel counts only once.
/// </summary>
[AudioThread]
internal sealed class PortTuner(KeyboardPorts ports, PartRack parts)
{
    /// <summary>Fine tuning has 14 bits, and runs from a semitone below its centre to a semitone above.</summary>
    private const int FineCentre = 8192;

    private const int CoarseCentre = 64;

    private readonly TuningProgramStore programs = new();

    public static double FineTuningCents(int value) => 100.0 * (value - FineCentre) / FineCentre;

    public static double CoarseTuningCents(int value) => 100.0 * (value - CoarseCentre);

    /// <summary>Carries out a controller that enters a value, if the channel's parameter is one of tuning.</summary>
    public void EnterValue(int port, int channel, Controller controller, int data)
    {
        var entry = ports[port].Channels[channel].DataEntry;
        var tuning = ports[port].Channels[channel].Tuning;
        switch (entry.Parameter)
        {
            case RegisteredParameter.FineTuning:
                var fineBefore = FineCentre + (int)Math.Round(tuning[TuningOffset.Fine] / 100 * FineCentre);
                var fine = entry.ValueAfter(controller, data, fineBefore, fineSteps: 128);
                SetOffset(new OffsetChange(port, 1 << channel, TuningOffset.Fine, FineTuningCents(fine)));
                break;
            case RegisteredParameter.CoarseTuning:
                var coarse = entry.ValueAfter(controller, data, CoarseCentre + (int)tuning[TuningOffset.Coarse] / 100);
                SetOffset(new OffsetChange(port, 1 << channel, TuningOffset.Coarse, CoarseTuningCents(coarse)));
                break;
            case RegisteredParameter.TuningProgram when entry.ChoosesProgram(controller):
                ChooseProgram(port, channel, tuning.Bank, entry.ValueAfter(controller, data, tuning.Program ?? 0));
                break;
            case RegisteredParameter.TuningBank when controller != Controller.DataEntryFine:
                ChooseProgram(port, channel, entry.ValueAfter(controller, data, tuning.Bank), tuning.Program);
                break;
        }
    }

    /// <summary>Sets an offset. One that moves a whole channel reaches its notes with the controllers.</summary>
    public void SetOffset(in OffsetChange change)
    {
        var channelMask = ports[change.Port].WithMembers(change.ChannelMask);
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if ((channelMask >> channel & 1) != 0)
                TuningOf(change.Port, channel).Apply(change);
        }

        if (change.Offset is TuningOffset.PitchClass or TuningOffset.DetuneHz)
            MoveSoundingNotes(UInt128.MaxValue);
    }

    /// <summary>
    /// Retunes a key on the channels that a message names, or that play its program. Until one of a port's channels
    /// has chosen a program they all play every one, since most senders never choose.
    /// </summary>
    public void RetuneKey(in KeyRetuning retuning)
    {
        var port = ports[retuning.Port];
        var channelMask = port.WithMembers(retuning.ChannelMask);
        if (retuning.Program is { } program)
        {
            programs.SetKey(retuning.Port, program, retuning.Key, retuning.Pitch);
            if (HasChosenProgram(port))
                channelMask = ChannelsThatPlay(port, program);
        }

        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            var tuning = port.Channels[channel].Tuning;

            // A part's own port must not lose the keys that the part has taken over from main.
            tuning.IgnoresOtherPorts = KeyboardPorts.OwnerOf(retuning.Port).IsEmpty;
            if ((channelMask >> channel & 1) == 0)
                continue;

            tuning.KeyPitches[retuning.Key] = retuning.Pitch;
            tuning.HasOctaveTuning |= retuning.Program is null;
        }

        if (retuning.MovesSoundingNotes)
            MoveSoundingNotes(UInt128.One << retuning.Key);
    }

    /// <summary>Forgets the keys that have been retuned over the tuning of some parts.</summary>
    public void ForgetKeys(PartSet slots)
    {
        for (var port = 0; port < KeyboardPorts.Count; port++)
        {
            if (!slots.Has(KeyboardPorts.TunedSlotOf(port)))
                continue;

            foreach (var channel in ports[port].Channels)
                channel.Tuning.ForgetKeys();
        }
    }

    /// <summary>Puts a port's channels back in tune. The programs that it has sent can still be chosen.</summary>
    public void Reset(int port)
    {
        foreach (var channel in ports[port].Channels)
            channel.Tuning.Reset();

        MoveSoundingNotes(UInt128.MaxValue);
    }

    /// <summary>Takes on the tunings and programs of another engine's ports.</summary>
    public void CopyFrom(PortTuner other)
    {
        programs.CopyFrom(other.programs);
        for (var port = 0; port < KeyboardPorts.Count; port++)
        {
            for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
                TuningOf(port, channel).CopyFrom(other.TuningOf(port, channel));
        }
    }

    private static bool HasChosenProgram(MidiPortState port)
    {
        foreach (var channel in port.Channels)
        {
            if (channel.Tuning.Program is not null)
                return true;
        }

        return false;
    }

    private static int ChannelsThatPlay(MidiPortState port, TuningProgram program)
    {
        var channelMask = 0;
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            var tuning = port.Channels[channel].Tuning;
            if (tuning.Bank == program.Bank && tuning.Program == program.Number)
                channelMask |= 1 << channel;
        }

        return channelMask;
    }

    /// <summary>Takes away the programs that a port's channels have played without choosing them.</summary>
    private static void ForgetUnchosenPrograms(MidiPortState port)
    {
        foreach (var channel in port.Channels)
        {
            if (!channel.Tuning.HasOctaveTuning)
                channel.Tuning.KeyPitches.Fill(double.NaN);
        }
    }

    private ChannelTuning TuningOf(int port, int channel) => ports[port].Channels[channel].Tuning;

    /// <summary>Chooses a bank, and with a number a program. One that has not been sent retunes no key.</summary>
    private void ChooseProgram(int port, int chooser, int bank, int? number)
    {
        if (number is not null && !HasChosenProgram(ports[port]))
            ForgetUnchosenPrograms(ports[port]);

        var channelMask = ports[port].WithMembers(1 << chooser);
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if ((channelMask >> channel & 1) == 0)
                continue;

            var tuning = TuningOf(port, channel);
            tuning.Bank = bank;
            if (number is not { } chosen)
                continue;

            tuning.Program = chosen;
            tuning.HasOctaveTuning = false;
            tuning.KeyPitches.Fill(double.NaN);
            programs.Find(port, new TuningProgram(bank, chosen)).CopyTo(tuning.KeyPitches);
        }

        MoveSoundingNotes(UInt128.MaxValue);
    }

    private void MoveSoundingNotes(UInt128 keyMask)
    {
        foreach (var slot in parts.Filled)
            parts[slot]!.RetunedKeys |= keyMask;
    }
}
