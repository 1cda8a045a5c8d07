using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Tunings;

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
        BelongsToRoom = true,
    };

    public static readonly ControlAddress Reverb = new("/reverb",
        "Shapes the reverb that the note parameter `reverb` sends to.", "4 0.5",
        Argument.Number("SECONDS", 0.1, ReverbSettings.LongestSeconds, "How long it takes to fall by 60 dB."),
        Argument.Number("DAMPING", 0, 1, "0 is bright and 1 is dark.").Optional())
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Reverb).Reverb = state.Settings.Reverb with
        {
            Seconds = request[0],
            Damping = request.NumberOr(1, state.Settings.Reverb.Damping),
        },
        SavedArguments = state => [[state.Settings.Reverb.Seconds, state.Settings.Reverb.Damping]],
    };

    public static readonly ControlAddress ReverbLevel = new("/reverb/level",
        "Sets the level at which the reverb returns to the mix.", "0.5",
        Argument.Number("GAIN", 0, 4, "Linear. At 1, a send of 0.3 returns 6 dB below the note."))
    {
        ChangeState = (request, state) =>
            state.Edit(SettingGroups.Reverb).Reverb = state.Settings.Reverb with { Level = request[0] },
        SavedArguments = state => [[state.Settings.Reverb.Level]],
    };

    public static readonly ControlAddress ReverbPreDelay = new("/reverb/predelay",
        "Holds the reverb back, which keeps attacks clear.", "0.06",
        Argument.Number("SECONDS", 0, ReverbSettings.LongestPreDelaySeconds, "From a sound to its reverb."))
    {
        ChangeState = (request, state) =>
            state.Edit(SettingGroups.Reverb).Reverb = state.Settings.Reverb with { PreDelaySeconds = request[0] },
        SavedArguments = state => [[state.Settings.Reverb.PreDelaySeconds]],
    };

    public static readonly ControlAddress ReverbLowCut = new("/reverb/lowcut",
        "Keeps the bass out of the reverb, by 12 dB an octave.", "200",
        Argument.Pitch("HZ", PitchUnit.Hertz, 0, 2000, "Where the cut is 3 dB. 0 cuts nothing that can be heard."))
    {
        ChangeState = (request, state) =>
            state.Edit(SettingGroups.Reverb).Reverb = state.Settings.Reverb with { LowCutHz = request[0] },
        SavedArguments = state => [[state.Settings.Reverb.LowCutHz]],
    };

    public static readonly ControlAddress ReverbModulation = new("/reverb/modulation",
        "Turns the reverb between left and right, which makes held notes equally loud.", "0.5",
        Argument.Number("HZ", 0, 4, "Turns in a second, and the most that a pitch is moved. 0 holds it still."))
    {
        ChangeState = (request, state) =>
            state.Edit(SettingGroups.Reverb).Reverb = state.Settings.Reverb with { ModulationHz = request[0] },
        SavedArguments = state => [[state.Settings.Reverb.ModulationHz]],
    };

    public static readonly ControlAddress Delay = new("/delay",
        "Shapes the echo that the note parameter `delay` sends to. It stops following the tempo.", "0.25 0.6",
        Argument.Number("SECONDS", DelaySettings.ShortestSeconds, DelaySettings.LongestSeconds, "Between echoes."),
        DelayFeedback)
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Delay).Delay =
            new DelaySettings(request[0], request.NumberOr(1, state.Settings.Delay.Feedback)),
        SavedArguments = state => [[state.Settings.Delay.Seconds, state.Settings.Delay.Feedback]],
    };

    /// <summary>This address is declared after <see cref="Delay"/>, which would undo it in a state file.</summary>
    public static readonly ControlAddress DelayBeats = new("/delay/beats",
        "Makes the echo follow the tempo. A time of more than 2.05 seconds is halved until it fits.", "0.75 0.5",
        Argument.Number("BEATS", 0, 16, "Between echoes. 0 returns to the seconds of `/delay`."),
        DelayFeedback)
    {
        ChangeState = (request, state) => state.Edit(SettingGroups.Delay).Delay = state.Settings.Delay with
        {
            Beats = request[0],
            Feedback = request.NumberOr(1, state.Settings.Delay.Feedback),
        },
        SavedArguments = state => [[state.Settings.Delay.Beats]],
    };

    private static Argument DelayFeedback =>
        Argument.Number("FEEDBACK", 0, 0.95, "Each echo's level as a share of the last.").Optional();
}
