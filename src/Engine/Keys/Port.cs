using LiveScales.Engine.Notes;

namespace LiveScales.Engine.Keys;

/// <summary>The choices that hold for every keyboard.</summary>
internal sealed class KeyboardOptions
{
    public const double DefaultBendRange = 2;

    public double BendRange { get; set; } = DefaultBendRange;

    public bool BendsAlongScale { get; set; }

    /// <summary>Periods by which each channel lies above the one before.</summary>
    public int ChannelShift { get; set; }
}

/// <summary>The sixteen channels of one MIDI source, and its MPE zones. Says how they bear on a note.</summary>
[AudioThread]
internal sealed class Port(KeyboardOptions options)
{
    public const int ChannelCount = 16;

    private const int LowerMaster = 0;
    private const int UpperMaster = 15;
    private const double MemberBendRange = 48;
    private const double SoftPedalGain = 0.5;

    /// <summary>Timbre runs from a to u.</summary>
    private const double TimbreVowels = 4;

    private int lowerMembers;
    private int upperMembers;

    public Channel[] Channels { get; } = [.. Enumerable.Range(0, ChannelCount).Select(_ => new Channel())];

    /// <summary>MPE's configuration message. The newer zone takes its channels from the other.</summary>
    public void SetZone(int master, int members)
    {
        members = Math.Min(members, ChannelCount - 1);
        var left = members == 0 ? ChannelCount : Math.Max(ChannelCount - 2 - members, 0);
        if (master == LowerMaster)
            (lowerMembers, upperMembers) = (members, Math.Min(upperMembers, left));
        else if (master == UpperMaster)
            (upperMembers, lowerMembers) = (members, Math.Min(lowerMembers, left));
        else
            return;
        foreach (var channel in Channels)
            channel.BendRange = null;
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

    /// <summary>All the members of a zone share one range.</summary>
    public void SetBendRange(int channel, double range)
    {
        for (var other = 0; other < ChannelCount; other++)
        {
            if (other == channel || (MasterOf(channel) is { } master && MasterOf(other) == master))
                Channels[other].BendRange = range;
        }
    }

    public (bool Sustain, bool Sostenuto, bool Soft) PedalsOn(int channel)
    {
        var (sustain, sostenuto, soft) = (false, false, false);
        for (var from = 0; from < ChannelCount; from++)
        {
            if (Reaches(from, channel) && Channels[from] is var pedals)
                (sustain, sostenuto, soft) = (sustain | pedals.Sustain, sostenuto | pedals.Sostenuto, soft | pedals.Soft);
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
            key.Finger = (100 * own.Bend * (own.BendRange ?? MemberBendRange), Math.Max(own.Pressure, key.Pressure), own.Timbre);
        var master = Channels[masterNumber];
        gain *= master.Gain * Swell(master.Pressure, key.Finger.Pressure);
        var vowelShift = TimbreVowels * Math.Min(key.Finger.Timbre + master.Timbre, 1);
        return Bent(new(gain, own.Pan + master.Pan, vowelShift, key.Finger.SlideCents), master);
    }

    /// <summary>Pressure can double the level, so that a keyboard without it plays at the level written.</summary>
    private static double Swell(double channelPressure, double keyPressure) => 1 + Math.Max(channelPressure, keyPressure);

    private bool IsShifted(int channel) => options.ChannelShift != 0 && MasterOf(channel) is null;

    private Touch Bent(Touch touch, Channel wheel)
    {
        var range = wheel.BendRange ?? options.BendRange;
        return options.BendsAlongScale
            ? touch with { ScaleBend = wheel.Bend, ScaleBendDegrees = (int)Math.Round(range) }
            : touch with { BendCents = touch.BendCents + 100 * range * wheel.Bend };
    }
}
