using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that start and stop a recording.</summary>
internal static class RecordingAddresses
{
    public static readonly ControlAddress Start = new("/record/start",
        "Starts recording, and gives the file's path, and that of any stems, at `/reply/record/start`. "
        + "A render ignores it.", "",
        Argument.Path("FILE", "A .wav; by default named after the time. An earlier take is never overwritten.")
            .Optional(),
        Argument.Path("STEMS", "A folder in which to record each part and the effects as well.").Optional());

    public static readonly ControlAddress Stop = new("/record/stop",
        "Ends the recording, and gives its path at `/reply/record/stop` once it is saved.", "")
    {
        NeedsTrust = true,
    };
}
