using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses of the master volume and the effects.</summary>
internal static class SoundAddresses
{
    public const double LoudestVolume = 16;

    public static readonly ControlAddress Volume = new("/volume", "Sets the master volume.", "0.8",
        Argument.Number("GAIN", 0, LoudestVolume, "Linear."))
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Volume).Volume = request[0],
        SavedArguments = state => [[state.Settings.Volume]],
    };

    public static readonly ControlAddress Reverb = new("/reverb",
        "Shapes the reverb that the note parameter `reverb` sends to.", "4 0.5",
        Argument.Number("SECONDS", 0.1, 30, "How long it takes to fall by 60 dB."),
        Argument.Number("DAMPING", 0, 1, "0 is bright and 1 is dark.").Optional())
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Reverb).Reverb =
            new ReverbSettings(request[0], request.NumberOr(1, state.Settings.Reverb.Damping)),
        SavedArguments = state => [[state.Settings.Reverb.Seconds, state.Settings.Reverb.Damping]],
    };

    public static readonly ControlAddress Delay = new("/delay",
        "Shapes the echo that the note parameter `delay` sends to.", "0.25 0.6",
        Argument.Number("SECONDS", 0.001, DelaySettings.LongestSeconds, "Between echoes."),
        Argument.Number("FEEDBACK", 0, 0.95, "Each echo's level as a share of the last.").Optional())
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Delay).Delay =
            new DelaySettings(request[0], request.NumberOr(1, state.Settings.Delay.Feedback)),
        SavedArguments = state => [[state.Settings.Delay.Seconds, state.Settings.Delay.Feedback]],
    };
}
