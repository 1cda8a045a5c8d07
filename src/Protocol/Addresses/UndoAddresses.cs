using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that take changes of tuning, scale and sound back, and make them again.</summary>
internal static class UndoAddresses
{
    public static readonly ControlAddress Undo = Button(new("/undo",
        "Takes back the latest step of tuning, scale or sound, in any part or in the one named. "
        + "`/reply/undo TEXT` says what it was.", ""));

    public static readonly ControlAddress Redo = Button(new("/redo",
        "Makes the step that was last taken back again. `/reply/redo TEXT` says what it was.", ""));

    public static readonly ControlAddress Gesture = new("/gesture",
        "Marks the changes that this sender makes next as one step of undo.", "0",
        Argument.Switch("ON", "1 begins a gesture, and ends the one before. 0 only ends it."))
    {
        ConcernsTuning = true,
    };

    public static readonly ControlAddress Describe = new("/query/server/undo",
        "Answers with two texts: what `/undo` would take back, and what `/redo` would make again. "
        + "Either may be empty.", "", ServerAddresses.IdName, ServerAddresses.IdValue)
    {
        IsForPart = true,
        ConcernsTuning = true,
    };

    private static ControlAddress Button(ControlAddress address) => address with
    {
        IsButton = true,
        IsForPart = true,
        BelongsToRoom = true,
        ConcernsTuning = true,
        LoadsIntoState = true,
    };
}
