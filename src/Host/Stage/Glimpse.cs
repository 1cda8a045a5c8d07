using System.Net;
using System.Runtime.InteropServices;

namespace LiveScales.Host.Stage;

internal sealed record Take(string Path, double Seconds);

internal sealed record Sender(string Address, double Packets, double SilentSeconds);

/// <summary>What the host was doing at one moment, as <see cref="StageDesk.Show"/> wrote it.</summary>
/// <param name="Spectrum">Null if none was asked for, or the ring is still filling.</param>
/// <param name="Morph">From the previous tuning at 0 to the current one at 1.</param>
/// <param name="NotesHz">The notes that are sounding and not yet released.</param>
internal sealed record Glimpse(
    Spectrum? Spectrum, double Morph, Take? Recording, string Output,
    double[] NotesHz, string[] Keyboards, Sender[] Clients)
{
    public const string Address = "/stage/glimpse";

    public static Glimpse Read(List<object?> fields)
    {
        IEnumerable<T> List<T>(int index) => ((List<object?>)fields[index]!).Cast<T>();

        var samples = MemoryMarshal.Cast<byte, float>((byte[])fields[2]!).ToArray();
        return new Glimpse(
            samples.Length == 0 ? null : Spectrum.Of([samples], samples.Length, (double)fields[1]!),
            (double)fields[3]!,
            fields[4] is string { Length: > 0 } path ? new Take(path, (double)fields[5]!) : null,
            (string)fields[6]!, [.. List<double>(7).Distinct().Order()], [.. List<string>(8)],
            [.. List<List<object?>>(9).Select(ReadSender)]);
    }

    private static Sender ReadSender(List<object?> fields) => new(
        $"{new IPEndPoint(new IPAddress((byte[])fields[0]!), (int)(double)fields[1]!)}",
        (double)fields[2]!, (double)fields[3]!);
}
