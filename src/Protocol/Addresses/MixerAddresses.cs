using LiveScales.Engine.Blocks;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses of a part's strip of the mixer: one for all of it, and one for each control.</summary>
internal static class MixerAddresses
{
    private const string MixAddress = "/part/main/mix";

    /// <summary>These are in the order of <see cref="Control"/>.</summary>
    private static readonly Argument[] Controls =
    [
        Argument.Number("level", 0, SoundAddresses.LoudestVolume, "Linear; 1 at the start."),
        Argument.Number("pan", -1, 1, "Draws the notes toward a side, and at the end puts them all there."),
        Argument.Switch("mute", "1 silences the part."),
        Argument.Switch("solo", "While any part has 1, those that do not are silenced."),
        Argument.Number("reverb", 0, CommonParameters.Reverb.Max, "Adds to each note's own `reverb`."),
        Argument.Number("delay", 0, CommonParameters.Delay.Max, "Adds to each note's own `delay`."),
        Argument.Whole("out", 1, AudioBuffer.MostChannels - 1, "The first channel of its pair of outputs."),
    ];

    public static readonly ControlAddress Mix = new(MixAddress,
        "Sets a part's strip of the mixer, without a click. What is left out stays as it was.",
        "level 0.5 pan -0.3 reverb 0.2", Argument.Named(Controls))
    {
        ChangePart = SetNamedControls,
        SavedPartArguments = part => [ArgumentsOf(part.Settings.Mix)],
    };

    public static readonly ControlAddress Level = Single(Control.Level, "Sets a part's level.", "0.5");
    public static readonly ControlAddress Pan = Single(Control.Pan, "Sets a part's pan.", "-0.3");
    public static readonly ControlAddress Mute = Single(Control.Mute, "Mutes a part, or lets it be heard.", "0");
    public static readonly ControlAddress Solo = Single(Control.Solo, "Solos a part, or ends its solo.", "0");
    public static readonly ControlAddress Reverb = Single(Control.Reverb, "Sets a part's send to the reverb.", "0.2");
    public static readonly ControlAddress Delay = Single(Control.Delay, "Sets a part's send to the delay.", "0.2");
    public static readonly ControlAddress Out = Single(Control.Out, "Sends a part to a pair of outputs.", "1");

    private enum Control
    {
        Level,
        Pan,
        Mute,
        Solo,
        Reverb,
        Delay,
        Out,
    }

    /// <summary>
    /// Declares an address that takes one number, which is all that a fader or a controller can send.
    /// </summary>
    private static ControlAddress Single(Control control, string summary, string example)
    {
        var argument = Controls[(int)control];
        return new($"{MixAddress}/{argument.Name}", summary, example, argument with { Name = "VALUE" })
        {
            ChangePart = (request, part) => SetMix(request, part, With(part.Settings.Mix, control, request[0])),
        };
    }

    private static void SetNamedControls(Request request, PartState part)
    {
        var mix = part.Settings.Mix;
        for (var index = 0; index < Controls.Length; index++)
        {
            if (request.Has(index))
                mix = With(mix, (Control)index, request[index]);
        }

        SetMix(request, part, mix);
    }

    private static void SetMix(Request request, PartState part, MixSettings mix)
    {
        var needed = mix.FirstChannel + AudioBuffer.Stereo;
        var channels = part.Table.OutputChannels;
        if (mix.FirstChannel != part.Settings.Mix.FirstChannel && needed > channels)
            request.Fail($"out {needed - 1} needs {needed} channels, and there are {channels}; give --channels");
        else
            part.Edit(PartSettingGroups.Mix).Mix = mix;
    }

    private static MixSettings With(MixSettings mix, Control control, double value) => control switch
    {
        Control.Level => mix with { Level = value },
        Control.Pan => mix with { Pan = value },
        Control.Mute => mix with { IsMuted = value == 1 },
        Control.Solo => mix with { IsSoloed = value == 1 },
        Control.Reverb => mix with { Reverb = value },
        Control.Delay => mix with { Delay = value },
        _ => mix with { FirstChannel = (int)value - 1 },
    };

    private static object[] ArgumentsOf(MixSettings mix) =>
    [
        "level", mix.Level, "pan", mix.Pan, "mute", mix.IsMuted ? 1 : 0, "solo", mix.IsSoloed ? 1 : 0,
        "reverb", mix.Reverb, "delay", mix.Delay, "out", mix.FirstChannel + 1,
    ];
}
