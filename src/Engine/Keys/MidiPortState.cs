using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>The state holds one MIDI source's channels and MPE zones, and says how they bear on a note.</summary>
[AudioThread]
internal sealed class MidiPortState
{
    public const int ChannelCount = 16;
    public const int LowerMaster = 0;
    public const int UpperMaster = 15;

    private const double MemberBendRange = 48;
    private const double SoftPedalGain = 0.5;

    /// <summary>The timbre controller runs through this many vowels, from a to u.</summary>
    private const double TimbreVowels = 4;

    private int lowerMembers;
    private int upperMembers;

    /// <param name="tunedSlot">The slot of the part whose tuning the port's SysEx changes.</param>
    public MidiPortState(int tunedSlot)
    {
        for (var channel = 0; channel < ChannelCount; channel++)
            Channels[channel] = new MidiChannelState(new ChannelTuning(tunedSlot));
    }

    public MidiChannelState[] Channels { get; } = new MidiChannelState[ChannelCount];

    /// <summary>The mask holds the lower zone's members and its master.</summary>
    private int LowerZoneMask => lowerMembers == 0 ? 0 : (2 << lowerMembers) - 1;

    /// <summary>The mask holds the upper zone's members and its master.</summary>
    private int UpperZoneMask => upperMembers == 0 ? 0 : (1 << ChannelCount) - (1 << (UpperMaster - upperMembers));

    /// <summary>Follows MPE's configuration message. The newer zone takes its channels from the other.</summary>
    /// <returns>A mask of the channels that have entered or left a zone.</returns>
    public int SetZone(int master, int members)
    {
        if (master is not (LowerMaster or UpperMaster))
            return 0;
        var lowerBefore = LowerZoneMask;
        var upperBefore = UpperZoneMask;
        members = Math.Min(members, ChannelCount - 1);
        var leftForOther = members == 0 ? ChannelCount : Math.Max(ChannelCount - 2 - members, 0);
        if (master == LowerMaster)
        {
            lowerMembers = members;
            upperMembers = Math.Min(upperMembers, leftForOther);
        }
        else
        {
            upperMembers = members;
            lowerMembers = Math.Min(lowerMembers, leftForOther);
        }

        var moved = (LowerZoneMask ^ lowerBefore) | (UpperZoneMask ^ upperBefore);
        var configured = master == LowerMaster ? LowerZoneMask : UpperZoneMask;
        for (var channel = 0; channel < ChannelCount; channel++)
        {
            if (((moved | configured) >> channel & 1) != 0)
                Channels[channel].BendRange = null;
            if ((moved >> channel & 1) != 0 && MasterOf(channel) is { } newMaster)
                Channels[channel].Tuning.CopyFrom(Channels[newMaster].Tuning);
        }
        return moved;
    }

    /// <summary>Gives the master of the zone that a member channel is in, or null if it is no member.</summary>
    public int? MasterOf(int channel)
    {
        if (channel > LowerMaster && channel <= lowerMembers)
            return LowerMaster;
        if (channel < UpperMaster && channel >= UpperMaster - upperMembers)
            return UpperMaster;
        return null;
    }

    /// <summary>Adds to a mask of channels the members of each zone whose master is in it.</summary>
    public int WithMembers(int channelMask)
    {
        var lower = (channelMask >> LowerMaster & 1) != 0 ? LowerZoneMask : 0;
        var upper = (channelMask >> UpperMaster & 1) != 0 ? UpperZoneMask : 0;
        return channelMask | lower | upper;
    }

    /// <summary>
    /// Says whether a pedal on one channel acts on notes of another. It does from the master of a zone, and on a
    /// keyboard that is spread over several channels to reach more keys.
    /// </summary>
    public bool Reaches(int from, int to, in PartSettings part) =>
        from == to || MasterOf(to) == from || (part.ChannelShift != 0 && MasterOf(to) is null);

    public double BendRangeOf(int channel, in PartSettings part) =>
        Channels[channel].BendRange ?? (MasterOf(channel) is null ? part.Bend.Range : MemberBendRange);

    /// <summary>Sets a channel's bend range. All the members of a zone share one.</summary>
    public void SetBendRange(int channel, double range)
    {
        var master = MasterOf(channel);
        for (var other = 0; other < ChannelCount; other++)
        {
            if (other == channel || (master is not null && MasterOf(other) == master))
                Channels[other].BendRange = range;
        }
    }

    /// <summary>Forgets a range that a message has set, but for a member's, which keeps a slide in place.</summary>
    public void ForgetWheelRange(int channel)
    {
        if (MasterOf(channel) is null)
            Channels[channel].BendRange = null;
    }

    public void SetMono(PartSet slots, bool isMono)
    {
        foreach (var channel in Channels)
            channel.SetMono(slots, isMono);
    }

    public void ForgetLegato(PartSet slots)
    {
        foreach (var channel in Channels)
            channel.ForgetLegato(slots);
    }

    /// <summary>Lifts the keys and resets the controllers of the channels in a mask.</summary>
    public void ResetChannels(int channelMask)
    {
        for (var channel = 0; channel < ChannelCount; channel++)
        {
            if ((channelMask >> channel & 1) == 0)
                continue;

            Channels[channel].ResetControllers();
            Channels[channel].LiftAll();
        }
    }

    /// <summary>Puts the zones, the tuning and every controller back to where they were at the start.</summary>
    public void ResetAllButKeys()
    {
        lowerMembers = 0;
        upperMembers = 0;
        foreach (var channel in Channels)
        {
            channel.ResetAllButKeys();
            channel.Tuning.Reset();
        }
    }

    /// <summary>Gives the pedals that are down on any channel that reaches this one.</summary>
    public Pedals PedalsOn(int channel, in PartSettings part)
    {
        var pedals = Pedals.None;
        for (var from = 0; from < ChannelCount; from++)
        {
            if (Reaches(from, channel, part))
                pedals |= Channels[from].PedalsOf(part.MappedControllers);
        }
        return pedals;
    }

    /// <summary>
    /// Copies an MPE member channel's controllers to its key, while that is down. Afterwards the channel passes to the
    /// next finger, whose movements must not bend the last one's tail.
    /// </summary>
    public void FollowFinger(ref KeyState key, in PartSettings part)
    {
        var number = key.Address.Channel;
        if (!key.IsDown || MasterOf(number) is null)
            return;
        var channel = Channels[number];
        // A finger's slide is always in cents, so that it stays under the finger.
        key.FingerSlideCents = 100 * channel.Bend * BendRangeOf(number, part);
        key.FingerPressure = Math.Max(channel.Pressure, key.Pressure);
        key.FingerTimbre = channel.Timbre(part.MappedControllers);
    }

    public NoteExpression ExpressionOf(in KeyState key, in PartSettings part)
    {
        var mapped = part.MappedControllers;
        var number = key.Address.Channel;
        var own = Channels[number];
        var gain = own.Gain(mapped) * (key.IsSoft ? SoftPedalGain : 1);
        if (MasterOf(number) is not { } masterNumber)
        {
            return new NoteExpression(gain, own.Pan(mapped))
            {
                Bend = BendOf(own, part.Bend, own.Tuning.Cents),
                Periods = number * part.ChannelShift,
                Pressure = Math.Max(own.Pressure, key.Pressure),
                Easing = 1 - own.Effort(mapped),
            };
        }

        var master = Channels[masterNumber];
        var vowelShift = TimbreVowels * Math.Min(key.FingerTimbre + master.Timbre(mapped), 1);
        var pan = own.Pan(mapped) + master.Pan(mapped);
        return new NoteExpression(gain * master.Gain(mapped), pan, vowelShift)
        {
            Bend = BendOf(master, part.Bend, key.FingerSlideCents + own.Tuning.Cents),
            Pressure = Math.Max(master.Pressure, key.FingerPressure),
            Easing = 1 - own.Effort(mapped) * master.Effort(mapped),
        };
    }

    private static PitchBend BendOf(MidiChannelState wheel, BendSettings bend, double otherCents)
    {
        var range = wheel.BendRange ?? bend.Range;
        if (bend.IsAlongScale)
            return new PitchBend(otherCents, AlongScale: wheel.Bend, Degrees: (int)Math.Round(range));
        return new PitchBend(otherCents + 100 * range * wheel.Bend);
    }
}
