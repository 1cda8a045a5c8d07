using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>The choices that hold for every keyboard.</summary>
internal sealed class KeyboardOptions
{
    public double BendRange { get; set; } = new EngineSettings().Bend.Range;

    public bool BendsAlongScale { get; set; }

    /// <summary>Periods by which each channel lies above the one before.</summary>
    public int ChannelShift { get; set; }
}

/// <summary>The sixteen channels of one MIDI source, and its MPE zones. Says how they bear on a note.</summary>
[AudioThread]
internal sealed class MidiPortState(KeyboardOptions options)
{
    public const int ChannelCount = 16;
    public const int LowerMaster = 0;
    public const int UpperMaster = 15;

    private const double MemberBendRange = 48;
    private const double SoftPedalGain = 0.5;

    /// <summary>Timbre runs from a to u.</summary>
    private const double TimbreVowels = 4;

    private int lowerMembers;
    private int upperMembers;

    public MidiChannelState[] Channels { get; } = [.. Enumerable.Range(0, ChannelCount).Select(_ => new MidiChannelState())];

    /// <summary>Masks of the channels in each zone, with its master.</summary>
    private (int Lower, int Upper) Zones => (
        lowerMembers == 0 ? 0 : (2 << lowerMembers) - 1,
        upperMembers == 0 ? 0 : (1 << ChannelCount) - (1 << (UpperMaster - upperMembers)));

    /// <summary>MPE's configuration message. The newer zone takes its channels from the other.</summary>
    /// <returns>A mask of the channels that have entered or left a zone.</returns>
    public int SetZone(int master, int members)
    {
        var (lowerBefore, upperBefore) = Zones;
        members = Math.Min(members, ChannelCount - 1);
        var left = members == 0 ? ChannelCount : Math.Max(ChannelCount - 2 - members, 0);
        if (master == LowerMaster)
        {
            lowerMembers = members;
            upperMembers = Math.Min(upperMembers, left);
        }
        else if (master == UpperMaster)
        {
            upperMembers = members;
            lowerMembers = Math.Min(lowerMembers, left);
        }
        else
        {
            return 0;
        }

        var (lower, upper) = Zones;
        var moved = (lower ^ lowerBefore) | (upper ^ upperBefore);
        for (var channel = 0; channel < ChannelCount; channel++)
        {
            if (((moved | (master == LowerMaster ? lower : upper)) >> channel & 1) != 0)
                Channels[channel].BendRange = null;
        }
        return moved;
    }

    /// <summary>The master of the zone that a member channel is in, or null if it is no member.</summary>
    public int? MasterOf(int channel) =>
        channel > LowerMaster && channel <= lowerMembers ? LowerMaster
        : channel < UpperMaster && channel >= UpperMaster - upperMembers ? UpperMaster
        : null;

    /// <summary>
    /// Whether a pedal on one channel acts on notes of another. It does from the master of a zone, and on a
    /// keyboard that is spread over several channels to reach more keys.
    /// </summary>
    public bool Reaches(int from, int to) => from == to || MasterOf(to) == from || IsShifted(to);

    public double BendRangeOf(int channel) =>
        Channels[channel].BendRange ?? (MasterOf(channel) is null ? options.BendRange : MemberBendRange);

    /// <summary>All the members of a zone share one range.</summary>
    public void SetBendRange(int channel, double range)
    {
        for (var other = 0; other < ChannelCount; other++)
        {
            if (other == channel || (MasterOf(channel) is { } master && MasterOf(other) == master))
                Channels[other].BendRange = range;
        }
    }

    /// <summary>A member's range stays, since it is what keeps a slide under its finger.</summary>
    public void ForgetWheelRanges()
    {
        for (var channel = 0; channel < ChannelCount; channel++)
        {
            if (MasterOf(channel) is null)
                Channels[channel].BendRange = null;
        }
    }

    public (bool Sustain, bool Sostenuto, bool Soft) PedalsOn(int channel)
    {
        var sustain = false;
        var sostenuto = false;
        var soft = false;
        for (var from = 0; from < ChannelCount; from++)
        {
            if (Reaches(from, channel) && Channels[from] is var feet)
            {
                sustain = sustain | feet.Sustain;
                sostenuto = sostenuto | feet.Sostenuto;
                soft = soft | feet.Soft;
            }
        }
        return (sustain, sostenuto, soft);
    }

    public Touch TouchOf(ref KeyState key)
    {
        var number = key.Address.Channel;
        var own = Channels[number];
        var gain = own.Gain * (key.IsSoft ? SoftPedalGain : 1);
        if (MasterOf(number) is not { } masterNumber)
        {
            var periods = IsShifted(number) ? number * options.ChannelShift : 0;
            return Bent(new(gain * Swell(own.Pressure, key.Pressure), own.Pan, Periods: periods), own);
        }

        // A member channel passes to the next finger, whose movements must not bend the last one's tail.
        // A finger's slide is always in cents, so that it stays under the finger.
        if (key.IsDown)
            key.Finger = (100 * own.Bend * BendRangeOf(number), Math.Max(own.Pressure, key.Pressure), own.Timbre);
        var master = Channels[masterNumber];
        gain *= master.Gain * Swell(master.Pressure, key.Finger.Pressure);
        var vowelShift = TimbreVowels * Math.Min(key.Finger.Timbre + master.Timbre, 1);
        return Bent(new(gain, own.Pan + master.Pan, vowelShift, key.Finger.SlideCents), master);
    }

    /// <summary>Pressure can double the level, so that a keyboard without it plays at the level written.</summary>
    private static double Swell(double onChannel, double onKey) => 1 + Math.Max(onChannel, onKey);

    private bool IsShifted(int channel) => options.ChannelShift != 0 && MasterOf(channel) is null;

    private Touch Bent(Touch touch, MidiChannelState wheel)
    {
        var range = wheel.BendRange ?? options.BendRange;
        return options.BendsAlongScale
            ? touch with { ScaleBend = wheel.Bend, ScaleBendDegrees = (int)Math.Round(range) }
            : touch with { BendCents = touch.BendCents + 100 * range * wheel.Bend };
    }
}
