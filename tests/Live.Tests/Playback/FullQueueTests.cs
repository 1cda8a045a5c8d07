using LiveScales.Engine.Commands;
using LiveScales.Live.Playback;

namespace LiveScales.Live.Tests.Playback;

public class FullQueueTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void Settings_that_meet_a_full_queue_arrive_later_with_their_latest_values()
    {
        var undisturbed = new SimulatedHost();
        for (var message = 0; message < CommandQueue.Capacity; message++)
            host.Send("/note/set", 1, "amp", 0);
        Assert.EndsWith(EngineLink.QueueIsFull, host.ReplyLines()[^1]);

        string[] settings =
        [
            "/volume 4", "/tuning/edo 5", "/envelope/set swell 1 -1 0 1 0.1 2 0 0.1 0", "/volume 0.25",
            "/tuning/edo 19", "/set voice sine levelEnv swell",
        ];
        foreach (var each in new[] { host, undisturbed })
        {
            foreach (var setting in settings)
                each.Send(OscLine.Encode(setting));
            each.Play(0.5);
            each.Send("/note/on", 67, 100);
        }

        Assert.Empty(host.ReplyLines());
        var sound = host.Play(0.4);
        sound.From(0.15).HasPitches(0.01, Sound.StepHz(7, 19));
        Assert.InRange(sound.DistanceFrom(undisturbed.Play(0.4)), 0, 1e-6);
    }

    [Fact]
    public void The_last_of_more_retunings_than_the_engine_can_hold_arrives_later()
    {
        for (var edo = 300; edo >= 19; edo--)
            host.Send("/tuning/edo", edo);
        host.Play(0.01);

        host.Send("/note/on", 67, 100, "voice", "sine");

        Assert.Empty(host.ReplyLines());
        host.Play(0.4).From(0.15).HasPitches(0.01, Sound.StepHz(7, 19));
    }
}
