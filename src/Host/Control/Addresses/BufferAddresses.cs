using System.Runtime.InteropServices;
using LiveScales.Engine.Models.Loop;
using LiveScales.Host.Buffers;
using LiveScales.Host.Workers;
using LiveScales.Osc;

namespace LiveScales.Host.Control.Addresses;

internal static class BufferAddresses
{
    private const int PieceSamples = 16384;

    private static readonly Argument Number =
        Argument.Whole("NUMBER", 0, SampleBuffer.Slots - 1, "As in the note parameter `buffer`.");

    public static readonly ControlAddress[] All =
    [
        new("/buffer/read",
            "Loads a sound for the loop voice, and answers `/reply/buffer/read NUMBER FRAMES CHANNELS RATE` when it "
            + "can be played.",
            "0 voice.wav", Number, Argument.Path("FILE", "WAV or AIFF."))
        {
            RunInWorker = job =>
            {
                var path = job.Path(1) ?? "";
                SendToHost(job, SoundFile.Read(path));
                job.Send("/buffer/finish", job.Number(0), Path.GetFullPath(path));
            },
            Lasting = Lasting.Elsewhere,
        },
        new("/buffer/free", "Empties a buffer. Notes that are playing it fade.", "0", Number)
        {
            // By way of the worker, so that it cannot overtake a read.
            RunInWorker = job => job.Send("/buffer/empty", job.Number(0)),
        },
        new("/buffer/begin", "", "", Argument.Whole("FRAMES", 1, SoundFile.MostSamples, ""),
            Argument.Whole("CHANNELS", 1, 2, ""), Argument.Whole("RATE", 1, int.MaxValue, ""))
        {
            Run = (request, session) =>
                session.Buffers.Begin((int)request[0], (int)request[1], (int)request[2], request),
            IsInternal = true,
        },
        new("/buffer/fill", "", "", Argument.Whole("OFFSET", 0, SoundFile.MostSamples, ""),
            Argument.Unparsed("SAMPLES", ""))
        {
            Run = (request, session) =>
            {
                var values = request.Message.Arguments;
                session.Buffers.Fill((int)values.Next().Number, values.Next().Bytes);
            },
            IsInternal = true,
        },
        new("/buffer/finish", "", "", Number, Argument.Text("FILE", "")) { Run = Finish, IsInternal = true },
        new("/buffer/empty", "", "", Number)
        {
            Run = (request, session) =>
            {
                if (session.Buffers.Put((int)request[0], null, request, session))
                    Remember(request[0], session, []);
            },
            IsInternal = true,
        },
    ];

    /// <summary>Sends the samples; <c>/buffer/finish</c> then puts them in a slot.</summary>
    public static void SendToHost(Job job, SoundFile sound)
    {
        job.Send("/buffer/begin", sound.Frames, sound.Channels, sound.Rate);
        for (var offset = 0; offset < sound.Samples.Length; offset += PieceSamples)
        {
            var piece = sound.Samples.AsSpan(offset, Math.Min(PieceSamples, sound.Samples.Length - offset));
            job.Send("/buffer/fill", offset, MemoryMarshal.AsBytes(piece).ToArray());
        }
    }

    /// <summary>
    /// For a message of the state that a server starts from. If it reads a sound, the state holds that path from now
    /// on, so that saving forgets none that is slow to load or on a disk that is not plugged in.
    /// </summary>
    public static void Expect(OscMessage message, Session session)
    {
        if (OscData.AddressOf(message) == All[0].Address && OscData.ArgumentsOf(message) is [double slot, string])
            Remember(slot, session, message.Bytes);
    }

    private static void Remember(double slot, Session session, ReadOnlySpan<byte> reading)
    {
        Phrase number = $"{slot}";
        session.Settings.Keep(All[0], number.Text, reading);
    }

    private static void Finish(Request request, Session session)
    {
        if (session.Buffers.Finish((int)request[0], request, session) is not { } buffer)
            return;
        Remember(request[0], session,
            session.Replies.Writer.Begin(All[0].Address).Int((int)request[0]).Text(request.Text(1)).Finish());
        var reply = session.Replies.Writer.Begin("/reply/buffer/read").Int((int)request[0])
            .Int(buffer.Frames).Int(buffer.Channels).Int(buffer.SampleRate);
        session.Replies.Send(reply.Finish(), request.Origin.Sender);
    }
}
