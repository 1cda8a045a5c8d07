using LiveScales.Osc;

namespace LiveScales.Live.Tests.Dispatching;

public class ErrorTests
{
    [Theory]
    [InlineData("/tuning/eod 19", "the nearest is /tuning/edo")]
    [InlineData("/note/play vowl altoA", "vowel")]
    [InlineData("/note/play vowel tenorAA", "tenorA")]
    [InlineData("/note/play voice sin", "sine")]
    [InlineData("/note/play key 60 freq 440", "freq")]
    [InlineData("/note/play amp", "amp")]
    [InlineData("/note/on 128 100", "KEY")]
    [InlineData("/note/on 60", "VELOCITY")]
    [InlineData("/set amp 0.5 pan 2", "pan")]
    [InlineData("/set amp loud", "amp")]
    [InlineData("/tuning/edo 0", "N ")]
    [InlineData("/tuning/edo 19.5", "whole")]
    [InlineData("/tuning/edo 39/2", "not 19.5")]
    [InlineData("/tuning/edo 19 1", "PERIOD_RATIO")]
    [InlineData("/tuning/cents 100 -200", "period")]
    [InlineData("/tuning/ratios 3/2 2/0", "2/0")]
    [InlineData("/tuning/root 69 0", "HZ")]
    [InlineData("/tuning/name werkmeister", "werckmeister")]
    [InlineData("/tuning/morph 0.5 just nothing", "nothing")]
    [InlineData("/scale/set 0 2 12", "step 12 is not in the tuning")]
    [InlineData("/scale/name dorain", "dorian")]
    [InlineData("/buffer/begin 1 1 48000", "unknown address")]
    public void A_bad_message_gets_its_cause_and_changes_no_sample(string message, string cause)
    {
        var troubled = new SimulatedHost();
        var left = new SimulatedHost();
        foreach (var host in new[] { troubled, left })
            host.Send(OscLine.Encode("/note/play degree 2"));

        troubled.Send(OscLine.Encode(message));
        foreach (var host in new[] { troubled, left })
            host.Send(OscLine.Encode("/note/on 67 100"));

        var error = Assert.Single(troubled.Replies());
        Assert.Equal(("/error", message.Split(' ')[0]), (error.Address, error.Arguments[0]));
        Assert.Contains(cause, (string)error.Arguments[1]!);
        Assert.Equal(left.Play(0.1).Left, troubled.Play(0.1).Left);
    }

    [Fact]
    public void A_bundle_that_is_cut_short_is_refused_whole()
    {
        var host = new SimulatedHost();
        var note = OscLine.Encode("/note/on 60 100");

        host.Send(OscPacket.Bundle(OscTime.Immediately, note, note)[..^4]);

        Assert.Contains("not a valid OSC packet", Assert.Single(host.ReplyLines()));
        Assert.Equal(0, host.Play(0.05).Peak);
    }

    [Fact]
    public void An_error_is_never_answered_with_another()
    {
        var host = new SimulatedHost();
        host.Send("/error", "/x", "unknown address");
        host.Send("/reply/scale/modes", 1);
        Assert.Empty(host.ReplyLines());
    }

    [Fact]
    public void Replies_go_to_the_port_that_a_client_names()
    {
        var host = new SimulatedHost();
        host.Send("/client/port", 7401);
        host.Send("/nothing");
        host.Send(OscLine.Encode("/nothing"), port: 2);

        Assert.Equal((0, 1, 1), (host.ReplyLines(1).Count, host.ReplyLines(7401).Count, host.ReplyLines(2).Count));
    }

    [Fact]
    public void Any_numeric_type_is_a_number_and_the_slash_may_be_left_out()
    {
        static float[] After(OscWriter retune)
        {
            var host = new SimulatedHost();
            host.Send(retune.Finish().ToArray());
            host.Send("/note/on", 67, 100);
            return host.Play(0.05).Left;
        }
        static OscWriter Edo(string address = "/tuning/edo") => new OscWriter().Begin(address);
        var expected = After(Edo().Int(19));

        Assert.NotEqual(expected, After(Edo().Int(12)));
        Assert.All(
            [Edo().Float(19), Edo().Double(19), Edo("tuning/edo").Int(19), Edo("/tun*/{edo,x}").Int(19)],
            retune => Assert.Equal(expected, After(retune)));
    }
}
