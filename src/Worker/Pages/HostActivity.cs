using LiveScales.Protocol.Pipe;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Pages;

/// <summary>What the host was doing at one moment, as the page is sent it.</summary>
/// <param name="Spectrum">Null if none was asked for, or too few samples have been kept yet.</param>
/// <param name="Morph">The place between the previous tuning at 0 and the current one at 1.</param>
/// <param name="Recording">The take that is being recorded, if one is.</param>
/// <param name="Output">The description of the sound output.</param>
/// <param name="NotesHz">The notes that are sounding and not yet released.</param>
/// <param name="Keyboards">The names of the keyboards that are open.</param>
/// <param name="Clients">The OSC clients that sent something last.</param>
internal sealed record HostActivity(
    Spectrum? Spectrum, double Morph, HostActivity.Take? Recording, string Output, double[] NotesHz,
    List<string> Keyboards, List<HostActivity.Client> Clients)
{
    public static HostActivity Of(MonitorSnapshot snapshot) => new(
        SnapshotClient.SpectrumOf(snapshot),
        snapshot.MorphPosition,
        snapshot.RecordingPath == "" ? null : new Take(snapshot.RecordingPath, snapshot.RecordingSeconds),
        snapshot.Output,
        [.. snapshot.NotesHz.Distinct().Order()],
        snapshot.Keyboards,
        snapshot.Senders.ConvertAll(each => new Client($"{each.Peer.ToEndPoint()}", each.Packets, each.SilentSeconds)));

    internal sealed record Take(string Path, double Seconds);

    internal sealed record Client(string Address, long Packets, long SilentSeconds);
}
