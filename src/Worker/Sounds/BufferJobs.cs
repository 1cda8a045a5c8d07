using System.Runtime.InteropServices;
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
        var sound = SoundFile.Read(path);
        var format = new SoundFormat(sound.Frames, sound.Channels, sound.Rate);
        job.Host.SendValue(PipeMessageKind.BeginSound, job.Origin, format);
        for (var offset = 0; offset < sound.Samples.Length; offset += SamplesInAPiece)
        {
            var piece = sound.Samples.AsSpan(offset, Math.Min(SamplesInAPiece, sound.Samples.Length - offset));
            job.Host.Send(PipeMessageKind.SoundSamples, job.Origin, MemoryMarshal.AsBytes(piece));
        }
        var place = new SoundPlace { Slot = SlotOf(job), Path = Path.GetFullPath(path) };
        job.Host.Send(PipeMessageKind.FinishSound, job.Origin, place);
    }

    public static void Free(Job job) => job.Host.SendValue(PipeMessageKind.FreeBuffer, job.Origin, SlotOf(job));

    private static int SlotOf(Job job) => (int)job.Number(0)!.Value;
}
