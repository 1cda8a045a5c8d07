using System.Buffers.Binary;
using System.Net;
using LiveScales.Host.Cli;
using LiveScales.Host.Clients.SuperCollider;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Clients;

/// <summary>The worker's side of <c>serve --monitor</c>.</summary>
internal static class TrafficPrinter
{
    public const int MostArguments = 24;

    private const int LongestText = 200;

    public static void Print(string kind, Origin origin, byte[] packet)
    {
        if (Describe(kind, origin, OscMessage.From(packet)) is { } line)
            Terminal.Warn(line);
    }

    /// <summary>Null for the small talk that keeps a client connected.</summary>
    private static string? Describe(string kind, Origin origin, OscMessage message)
    {
        var arguments = OscData.ArgumentsOf(message);
        if (kind == TrafficMonitor.Line)
            return arguments[0] as string;
        var address = OscData.AddressOf(message);
        address = ScsynthCommand.Find(address, message)?.Address ?? address;
        if (address is "/status" or "/status.reply")
            return null;

        var arrow = kind == TrafficMonitor.Answered ? '<' : '>';
        var line = $"{Name(origin.Sender)} {arrow} {Show(address)} {Show(arguments)[1..^1]}".TrimEnd();
        var side = origin.Seconds < 0 ? "late" : "ahead";
        return origin.IsImmediate ? line : $"{line} ({Math.Abs(origin.Seconds) * 1000:0} ms {side})";
    }

    /// <summary>Control characters are left out, so that no sender can command the terminal.</summary>
    private static string Show(object? value) => value switch
    {
        string text => string.Concat(text.Take(LongestText).Where(letter => !char.IsControl(letter)))
            + (text.Length > LongestText ? "..." : ""),
        double number => double.IsFinite(number) ? NumberText.Format(number) : $"{number}",
        byte[] blob => $"({blob.Length} bytes)",
        List<object?> items =>
            $"[{string.Join(' ', items.Take(MostArguments).Select(Show))}"
            + (items.Count > MostArguments ? " ...]" : "]"),
        bool on => on ? "true" : "false",
        _ => "nil",
    };

    private static string Name(OscPeer peer)
    {
        if (peer.Route < Routes.FirstSocket)
            return peer.Route == Routes.Worker ? "worker" : "local";
        var bytes = new byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, peer.Address);
        return new IPEndPoint(new IPAddress(peer.IsVersion4 ? bytes[12..] : bytes), peer.Port).ToString();
    }
}
