using System.Runtime.InteropServices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Sounds;

/// <summary>Carries out <c>/buffer/read</c> and <c>/buffer/free</c>.</summary>
internal static class BufferJobs
{
    private const int SamplesInAPiece = 16384;

    public static void Read(Job job)
    {
        var path = job.Path(1) ?? "";
        SendSamples(job.Host, job.Origin, path);
        var place = new SoundPlace { Slot = SlotOf(job), Path = Path.GetFullPath(path) };
        job.Host.Send(PipeMessageKind.FinishSound, job.Origin, place);
    }

    public static void Free(Job job) => job.Host.SendValue(PipeMessageKind.FreeBuffer, job.Origin, SlotOf(job));

    /// <summary>Reads a sound and sends it to the host, which must then be told where it goes.</summary>
    public static void SendSamples(HostConnection host, in Origin origin, string path)
    {
        var sound = SoundFile.Read(path);
        var format = new SoundFormat(sound.Frames, sound.Channels, sound.Rate, sound.Sampler);
        foreach (var warning in sound.Warnings)
            host.SendWarning(origin.Sender, BufferAddresses.Read.Address, warning);

        host.SendValue(PipeMessageKind.BeginSound, origin, format);
        for (var offset = 0; offset < sound.Samples.Length; offset += SamplesInAPiece)
        {
            var piece = sound.Samples.AsSpan(offset, Math.Min(SamplesInAPiece, sound.Samples.Length - offset));
            host.Send(PipeMessageKind.SoundSamples, origin, MemoryMarshal.AsBytes(piece));
        }
    }

    private static int SlotOf(Job job) => (int)job.Number(0)!.Value;
}
