using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory;

namespace LiveScales.Worker.Logging;

/// <summary>Prints the messages that the host copies to the worker for <c>serve --monitor</c>.</summary>
internal sealed class TrafficPrinter(ILog log)
{
    private const int MostArguments = 24;
    private const int LongestText = 200;

    /// <summary>Prints a message that has arrived. Its origin has the seconds until it is due.</summary>
    public void PrintIncoming(Origin origin, OscMessage message) => Print(origin, '>', message);

    public void PrintOutgoing(Origin origin, OscMessage message) => Print(origin, '<', message);

    /// <summary>Control characters are left out, so that no sender can command the terminal.</summary>
    private static string Show(object? value) => value switch
    {
        string text => string.Concat(text.Take(LongestText).Where(letter => !char.IsControl(letter)))
            + (text.Length > LongestText ? "..." : ""),
        double number => double.IsFinite(number) ? NumberText.Format(number) : $"{number}",
        byte[] blob => $"({blob.Length} bytes)",
        List<object?> items => $"[{ShowItems(items)}]",
        bool on => on ? "true" : "false",
        _ => "nil",
    };

    private static string ShowItems(List<object?> items) =>
        string.Join(' ', items.Take(MostArguments).Select(Show)) + (items.Count > MostArguments ? " ..." : "");

    private static string NameOf(OscPeer peer) => peer.Route switch
    {
        Routes.Local => "local",
        Routes.Worker => "worker",
        _ => peer.ToEndPoint().ToString(),
    };

    private void Print(Origin origin, char arrow, OscMessage message)
    {
        var address = OscData.AddressOf(message);
        address = ScsynthAddresses.Find(address, message) ?? address;
        // These only keep sclang connected, and would bury all else.
        if (address is "/status" or "/status.reply")
            return;
        var arguments = ShowItems(OscData.ArgumentsOf(message));
        var line = $"{NameOf(origin.Sender)} {arrow} {Show(address)} {arguments}".TrimEnd();
        var side = origin.Seconds < 0 ? "late" : "ahead";
        log.Warn(origin.IsImmediate ? line : $"{line} ({Math.Abs(origin.Seconds) * 1000:0} ms {side})");
    }
}
