using LiveScales.Host.Control;

namespace LiveScales.Host.Stage;

internal static class StageAddresses
{
    public const string Look = "/stage/look";
    public const string Hold = "/stage/hold";

    public static readonly ControlAddress[] All =
    [
        new(RecordDesk.StartAddress,
            "Starts recording, and gives the file's path at `/reply/record/start`. A render ignores it.", "",
            Argument.Path("FILE", "A .wav; by default named after the time. An earlier take is never overwritten.")
                .Optional())
        {
            Run = (request, session) => session.Stage?.Takes.Start(request),
        },
        new(RecordDesk.StopAddress,
            "Ends the recording, and gives its path at `/reply/record/stop` once it is saved.", "")
        {
            Run = (request, session) => session.Stage?.Takes.Stop(request),
            NeedsTrust = true,
        },
        new(Look, "Asks what the page shows.", "",
            Argument.Whole("TICKET", 0, int.MaxValue, ""), Argument.Choice<Channel>("CHANNEL", ""),
            Argument.Whole("FRAMES", 0, Spectrum.LargestSize, "How many of the latest samples."))
        {
            Run = (request, session) =>
                session.Stage?.Show((int)request[0], (Channel)request[1], (int)request[2], request.Origin.Sender),
            IsInternal = true,
        },
        new(Hold, "Says which keys the pages hold.", "", Argument.Whole("KEY", 0, 127, "").Many(128).Optional())
        {
            Run = (request, session) => session.Stage?.Hold(request.List),
            IsInternal = true,
        },
    ];
}
