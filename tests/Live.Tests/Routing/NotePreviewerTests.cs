using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests.Routing;

public class NotePreviewerTests
{
    [Fact]
    public void A_timed_note_begins_early_on_a_live_server_with_no_garbage()
    {
        var host = new SimulatedHost();
        host.Send("/set", "voice", "singer", "language", "solfege");
        var note = OscData.Message("/note/play", "degree", 4, "dur", 0.05, "release", 0.01);

        host.SendIn(0.5, note);
        var sound = host.Play(0.9);

        Assert.InRange(sound.From(0, 0.3).Peak, 0, 1e-6);
        Assert.True(sound.From(0.42, 0.49).Peak > 0.005);
        Assert.Equal(0, host.Voices);
        Assert.Equal(0, host.GarbageOf(() =>
        {
            var due = new Origin(default, host.Instrument.Clock.Now + 0.3);
            host.Instrument.Submit(OscMessage.From(note), due);
            for (var block = 0; block < 300; block++)
                host.PlayBlock();
        }));
    }
}
