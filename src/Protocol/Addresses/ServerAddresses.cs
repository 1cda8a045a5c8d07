using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that concern the server and its replies.</summary>
internal static class ServerAddresses
{
    public static readonly Argument IdName = Argument.Choice("id", ["id"], "As in any query.").Optional();

    public static readonly Argument IdValue =
        Argument.Text("VALUE", "Echoed as the reply's first argument.").Optional();

    public static readonly ControlAddress ClientPort = new("/client/port",
        "Sends this sender's replies to another port of its machine, as Max needs.", "7401",
        Argument.Whole("PORT", 0, ushort.MaxValue, "0 goes back to the port that it sends from."));

    public static readonly ControlAddress Stats = new("/query/server/stats",
        "Answers with the server's counts as JSON. The host answers it, so it works while the worker is down.", "",
        IdName, IdValue);

    public static readonly ControlAddress Meters = new("/query/server/meters",
        "Answers with each part's recent peak, as JSON by name. The host answers it too.", "", IdName, IdValue);

    public static readonly ControlAddress CancelQuery = new("/query/cancel",
        "Stops this sender's running queries, each of which answers with an error.", "",
        Argument.Text("ID", "Only the query that was given this `id`.").Optional())
    {
        RunsInWorker = true,
    };
}
