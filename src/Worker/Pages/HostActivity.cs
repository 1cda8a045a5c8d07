using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Pages;

/// <summary>This record tells the page what the host was doing at one moment.</summary>
/// <param name="Spectrum">The output's spectrum, or null if none was asked for or too few samples are kept.</param>
/// <param name="Morph">The chosen part's place between the previous tuning at 0 and the current one at 1.</param>
/// <param name="Recording">The take that is being recorded, if one is.</param>
/// <param name="Output">The description of the sound output.</param>
/// <param name="NotesHz">The chosen part's notes that are sounding and not yet released.</param>
/// <param name="PartPeaks">Each part's loudest recent sample, in the order of the parts.</param>
/// <param name="OutputChannels">How many channels the sound output has.</param>
/// <param name="Keyboards">The names of the keyboards that are open.</param>
/// <param name="Clients">The OSC clients that sent something last.</param>
internal sealed record HostActivity(
    Spectrum? Spectrum, double Morph, HostActivity.Take? Recording, string Output, double[] NotesHz,
    List<double> PartPeaks, int OutputChannels, List<string> Keyboards, List<HostActivity.Client> Clients)
{
    /// <summary>A peak to this many decimal places reaches 80 dB down, which is below the foot of a meter.</summary>
    private const int PeakPlaces = 4;

    public static HostActivity Of(MonitorSnapshot snapshot, PartTable parts)
    {
        var peaks = new List<double>();
        foreach (var part in parts)
            peaks.Add(Math.Round(snapshot.PartPeaks[part.Slot], PeakPlaces));

        var recording = snapshot.RecordingPath == ""
            ? null
            : new Take(snapshot.RecordingPath, snapshot.RecordingSeconds);
        var clients = snapshot.Senders.ConvertAll(
            sender => new Client($"{sender.Peer.ToEndPoint()}", sender.Packets, sender.SilentSeconds));
        return new HostActivity(
            SnapshotClient.SpectrumOf(snapshot),
            snapshot.MorphPosition,
            recording,
            snapshot.Output,
            NotesHz: [.. snapshot.NotesHz.Distinct().Order()],
            peaks,
            snapshot.OutputChannels,
            snapshot.Keyboards,
            clients);
    }

    internal sealed record Take(string Path, double Seconds);

    internal sealed record Client(string Address, long Packets, long SilentSeconds);
}
