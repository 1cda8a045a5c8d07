using LiveScales.Audio.Outputs;

namespace LiveScales.Audio.Tests.Outputs;

public class DetachingTests
{
    [Fact]
    public void A_detached_output_calls_on_but_never_renders_until_it_is_attached_again()
    {
        using var output = new NullOutput(new AudioRequest());
        var probe = new ProbeSource();
        output.Start(probe);
        probe.StallOnce(200);
        Wait.Until(() => probe.HasStalled);

        output.Detach();

        Assert.False(probe.IsRendering);
        var frames = probe.Frames;
        var callbacks = output.Callbacks;
        Wait.Until(() => output.Callbacks > callbacks + 10);
        Assert.Equal(frames, probe.Frames);

        output.Attach(probe);
        Wait.Until(() => probe.Frames > frames);
    }
}
