using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that save and load state files.</summary>
internal static class StateAddresses
{
    private static readonly Argument File = Argument.Path("FILE", "JSON, as `server/state` gives it.");

    public static readonly ControlAddress Save = new("/state/save",
        "Saves every part, setting and song, and answers `/reply/state/save FILE`.",
        "concert.json", File)
    {
        RunsInWorker = true,
        ConcernsTuning = true,
    };

    public static readonly ControlAddress Load = new("/state/load",
        "Restores a saved state, all on one frame. Notes that are sounding glide to the saved tuning.",
        "concert.json", File)
    {
        RunsInWorker = true,
        LoadsIntoState = true,
        ConcernsWholeState = true,
        ConcernsTuning = true,
    };
}
