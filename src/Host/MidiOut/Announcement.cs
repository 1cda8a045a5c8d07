using System.Numerics;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.MidiOut;

/// <summary>The registered parameters that prepare another instrument for a way of being retuned.</summary>
[AudioThread]
internal static class Announcement
{
    private const int TuningProgramParameter = 3;
    private const int TuningBankParameter = 4;

    public static void Announce(this Outbox outbox, MidiOutSettings setup)
    {
        // The zone comes first, since it puts the bend range back to 48.
        if (setup.Mode == MidiOutMode.Mpe)
            outbox.SetZone(setup, BitOperations.PopCount((uint)setup.ChannelMask));
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (!setup.Uses(channel))
                continue;
            if (setup.Mode == MidiOutMode.Mts)
            {
                outbox.SetParameter(channel, TuningBankParameter, 0);
                outbox.SetParameter(channel, TuningProgramParameter, 0);
                outbox.Bend(channel, 0);
            }
            else
            {
                outbox.SetParameter(channel, MidiChannelState.BendRangeParameter, setup.BendRange);
            }
        }
    }

    /// <summary>Undoes the zone, bends or key tunings of a mode, which would put the next one out of tune.</summary>
    public static void Withdraw(this Outbox outbox, MidiOutSettings setup)
    {
        if (setup.Mode == MidiOutMode.Mpe)
            outbox.SetZone(setup, 0);
        if (setup.Mode == MidiOutMode.Mts)
            outbox.RestoreKeys();
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (setup.Uses(channel))
                outbox.Bend(channel, 0);
        }
    }

    /// <summary>In two halves, since one message holds 127 keys.</summary>
    private static void RestoreKeys(this Outbox outbox)
    {
        Span<double> notes = stackalloc double[Pitch.KeyCount / 2];
        Span<byte> message = stackalloc byte[Mts.MaxChangesLength];
        for (var first = 0; first < Pitch.KeyCount; first += notes.Length)
        {
            for (var index = 0; index < notes.Length; index++)
                notes[index] = first + index;
            outbox.Post(message[..Mts.EncodeChanges(message, notes, first)]);
        }
    }

    private static void SetZone(this Outbox outbox, MidiOutSettings setup, int members)
    {
        var isLower = BitOperations.TrailingZeroCount(setup.ChannelMask) == MidiPortState.LowerMaster + 1;
        outbox.SetParameter(isLower ? MidiPortState.LowerMaster : MidiPortState.UpperMaster, MidiChannelState.MpeParameter, members);
    }

    /// <summary>It ends by choosing no parameter, so that a stray data entry changes nothing.</summary>
    private static void SetParameter(this Outbox outbox, int channel, int parameter, int value)
    {
        outbox.Control(channel, Controller.Registered, 0);
        outbox.Control(channel, Controller.RegisteredFine, parameter);
        outbox.Control(channel, Controller.DataEntry, value);
        if (parameter == MidiChannelState.BendRangeParameter)
            outbox.Control(channel, Controller.DataEntryFine, 0);
        outbox.Control(channel, Controller.Registered, 127);
        outbox.Control(channel, Controller.RegisteredFine, 127);
    }
}
