using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests;

/// <summary>Plays cues on a host that has no worker, each on its own frame. Any reply fails the test.</summary>
internal sealed class CuePlayer : IOscTransport
{
    private const int Rate = 48000;
    private const int BlockFrames = 512;
    private const double LongestSeconds = 60;

    private readonly Synth synth = new(Rate, voices: 64);
    private readonly AudioBuffer output = new(AudioBuffer.Stereo, BlockFrames);
    private readonly List<string> replies = [];
    private readonly List<float> left = [];
    private readonly List<float> right = [];
    private readonly LiveInstrument instrument;

    private CuePlayer()
    {
        instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 64);
        instrument.Replies.SetRoute(Routes.Local, this);
    }

    /// <summary>Renders for so many seconds, or with null until the last note has died.</summary>
    public static Sound Render(string cues, double? seconds = null) => new CuePlayer().Play(cues, seconds);

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer) => replies.Add(Reply.From(packet).ToString());

    private Sound Play(string cues, double? seconds)
    {
        foreach (var cue in CueFile.Parse("test.cues", cues).OrderBy(cue => cue.Seconds))
        {
            RenderUntil(Math.Min(cue.Seconds, seconds ?? cue.Seconds));
            instrument.Submit(OscMessage.From(cue.Message), new Origin(new OscPeer(Routes.Local, Port: cue.Line)));
        }
        if (seconds is null)
            RenderUntilIdle();
        else
            RenderUntil(seconds.Value);
        Assert.Empty(replies);
        return new Sound([.. left], [.. right], Rate);
    }

    private void RenderUntilIdle()
    {
        synth.Drain();
        while (!synth.IsIdle)
        {
            Assert.True(instrument.Clock.Now < LongestSeconds, "A note never ends.");
            RenderUntil(instrument.Clock.Now + (double)BlockFrames / Rate);
        }
    }

    private void RenderUntil(double seconds)
    {
        var end = instrument.Clock.FrameAt(seconds);
        while (synth.Frame < end)
        {
            instrument.Tick();
            var block = output.First((int)Math.Min(BlockFrames, end - synth.Frame));
            synth.Render(block);
            left.AddRange(block[0]);
            right.AddRange(block[1]);
        }
    }
}
