using System.Buffers;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Songs;

/// <summary>The test stands in for the worker, whose scripts send ahead of the sound.</summary>
public class SongPipeTests : IPipeWriter
{
    private readonly SimulatedHost host = new();
    private readonly List<PipeMessageKind> sent = [];
    private int roomBytes = int.MaxValue;

    public SongPipeTests() => host.Instrument.Worker.Pipe = this;

    private InstrumentState State => host.Instrument.State;

    [Fact]
    public void What_a_replaced_patch_had_sent_ahead_is_dropped_but_for_its_releases()
    {
        var song = State.ToSong("next", keepsPatch: false, new ArrayBufferWriter<byte>());
        State.Songs.Keep(song with { Patch = new SongPatch("next.js", "0") });
        host.Send("/parts/add", "old");
        SendFromScript(0, "/note/play part old id 7 dur 0 release 0");
        SendFromScript(0.1, "/note/play part old dur 9");
        SendFromScript(0.1, "/set amp 0");
        host.Play(0.05);

        host.Send("/song/load", "next");
        SendFromScript(0.15, "/note/play dur 9");
        SendFromScript(0.15, "/note/release 7");
        host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.PatchReplaced, Origin.Server));
        SendFromScript(0.3, "/note/play freq 500 voice sine");
        host.Play(0.22);

        Assert.Equal(0, host.Voices);
        Assert.DoesNotContain(PipeMessageKind.ErrorSent, sent);
        host.Play(0.3).From(0.1).HasPitches(0.1, 500);
    }

    [Fact]
    public void Each_song_crosses_once_and_a_new_worker_has_them_all_before_it_starts_its_patch()
    {
        const int Songs = 200;
        for (var song = 0; song < Songs; song++)
            host.Send("/song/save", $"song{song}");

        host.Play(0.05);
        host.Send("/set", "amp", 0.5f);
        host.Play(0.05);
        Assert.Equal(Songs, sent.Count(kind => kind == PipeMessageKind.SongUpdate));

        sent.Clear();
        host.Instrument.ForgetWorker();
        for (var turn = 0; turn < 20; turn++)
        {
            roomBytes = 100_000;
            host.Play(0.05);
        }

        PipeMessageKind[] last =
            [PipeMessageKind.StateUpdate, PipeMessageKind.EarlierPatch, PipeMessageKind.ClockReport];
        Assert.Equal([.. Enumerable.Repeat(PipeMessageKind.SongUpdate, Songs), .. last], sent);
    }

    bool IPipeWriter.TryWrite(scoped in PipeMessage message)
    {
        if (message.Size > Math.Min(roomBytes, PipeMessage.LargestBytes))
            return false;

        roomBytes -= message.Size;
        sent.Add(message.Kind);
        return true;
    }

    private void SendFromScript(double seconds, string line)
    {
        var origin = new Origin(new OscPeer(Routes.Worker, Port: Routes.ScriptPort), seconds);
        host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.Control, origin, OscLine.Encode(line)));
    }
}
