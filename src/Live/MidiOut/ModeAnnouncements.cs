using System.Numerics;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.MidiOut;

/// <summary>Sends the registered parameters that prepare another instrument for a way of being retuned.</summary>
[AudioThread]
internal static class ModeAnnouncements
{
    public static void Announce(this MidiOutQueue queue, MidiOutSettings settings)
    {
        // The zone comes first, since it puts the bend range back to 48.
        if (settings.Mode == MidiOutMode.Mpe)
            queue.SetZone(settings, BitOperations.PopCount((uint)settings.ChannelMask));
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (!settings.Uses(channel))
                continue;
            if (settings.Mode == MidiOutMode.Mts)
            {
                queue.SetParameter(channel, RegisteredParameter.TuningBank, 0);
                queue.SetParameter(channel, RegisteredParameter.TuningProgram, 0);
                queue.Bend(channel, 0);
            }
            else
            {
                queue.SetParameter(channel, RegisteredParameter.BendRange, settings.BendRange);
            }
        }
    }

    /// <summary>Undoes the zone, bends or key tunings of a mode, which would put the next one out of tune.</summary>
    public static void UndoAnnouncement(this MidiOutQueue queue, MidiOutSettings settings)
    {
        if (settings.Mode == MidiOutMode.Mpe)
            queue.SetZone(settings, 0);
        if (settings.Mode == MidiOutMode.Mts)
            queue.RestoreKeys();
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (settings.Uses(channel))
                queue.Bend(channel, 0);
        }
    }

    /// <summary>Puts every key back to 12-EDO, in two halves, since one message holds 127 keys.</summary>
    private static void RestoreKeys(this MidiOutQueue queue)
    {
        Span<double> notes = stackalloc double[Pitch.KeyCount / 2];
        Span<byte> message = stackalloc byte[Mts.MaxChangesLength];
        for (var first = 0; first < Pitch.KeyCount; first += notes.Length)
        {
            for (var index = 0; index < notes.Length; index++)
                notes[index] = first + index;
            queue.Post(message[..Mts.EncodeChanges(message, notes, first)]);
        }
    }

    private static void SetZone(this MidiOutQueue queue, MidiOutSettings settings, int members)
    {
        var isLower = BitOperations.TrailingZeroCount(settings.ChannelMask) == MidiPortState.LowerMaster + 1;
        var master = isLower ? MidiPortState.LowerMaster : MidiPortState.UpperMaster;
        queue.SetParameter(master, RegisteredParameter.MpeZone, members);
    }

    /// <summary>
    /// Sets a registered parameter and then chooses none, so that a stray data entry changes nothing.
    /// </summary>
    private static void SetParameter(this MidiOutQueue queue, int channel, RegisteredParameter parameter, int value)
    {
        queue.Control(channel, Controller.Registered, 0);
        queue.Control(channel, Controller.RegisteredFine, (int)parameter);
        queue.Control(channel, Controller.DataEntry, value);
        if (parameter == RegisteredParameter.BendRange)
            queue.Control(channel, Controller.DataEntryFine, 0);
        queue.Control(channel, Controller.Registered, 127);
        queue.Control(channel, Controller.RegisteredFine, 127);
    }
}
