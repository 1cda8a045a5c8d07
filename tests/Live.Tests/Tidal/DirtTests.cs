using static LiveScales.Osc.OscData;

namespace LiveScales.Live.Tests.Tidal;

/// <summary>Events as Tidal sends them, with floats and an <c>_id_</c>, and as Strudel does, typed by value.</summary>
public class DirtTests
{
    private readonly SimulatedHost host = new();

    public static TheoryData<byte[], double> Pitches => new()
    {
        { Tidal("note", 7f), 7 },
        { Tidal("n", -2.5f), -2.5 },
        { Tidal("n", 3f, "note", 4f, "octave", 6), 16 },
        { Tidal("freq", 440f, "note", 1f), 9 },
        { Tidal(), 0 },
        { Strudel("note", 62), 2 },
        { Strudel("note", "c3", "midinote", 48), -12 },
        { Strudel("n", 4, "live", true), 7 },
    };

    [Theory]
    [MemberData(nameof(Pitches))]
    public void Both_senders_sound_at_the_pitch_that_they_mean(byte[] message, double semitonesFromMiddleC)
    {
        host.SendIn(0.05, message);
        var sound = host.Play(0.5);
        sound.From(0.1).HasPitches(0.01, Sound.StepHz(semitonesFromMiddleC));
        Assert.InRange(sound.Onset, 2400, 2402);
    }

    [Fact]
    public void A_live_note_is_a_degree_that_follows_retuning()
    {
        host.Send(Tidal("live", 1, "n", 4f));
        host.Play(0.05);
        host.Send("/tuning/edo", 19);
        host.Play(0.4).From(0.2).HasPitches(0.01, Sound.StepHz(11, edo: 19));
    }

    [Fact]
    public void Gain_is_raised_to_the_fourth_power_and_pan_runs_from_0_to_1()
    {
        host.Send(Tidal("gain", 0.5f, "pan", 0f));
        var sound = host.Play(0.3).From(0.1);
        Assert.Equal(0.4 / 16, sound.AmplitudeAt(Sound.StepHz(0)), 1e-4);
        Assert.InRange(sound.Swapped.Rms, 0, 1e-6);
    }

    [Theory]
    [InlineData("orbit", 0.5)]
    [InlineData("legato", 0.125)]
    [InlineData("sustain", 0.25)]
    public void A_note_lasts_its_sustain_or_its_delta_times_its_legato(string key, double seconds)
    {
        host.Send(Tidal(key, 0.25f, "release", 0.005f));
        var lastFrame = Array.FindLastIndex(host.Play(1).Left, sample => sample != 0);
        Assert.Equal(seconds, (double)lastFrame / SimulatedHost.Rate, 0.01);
    }

    [Fact]
    public void A_cut_group_stops_its_earlier_note()
    {
        foreach (var (note, cut) in new[] { (0f, 1), (4f, 2), (7f, 1) })
        {
            host.Send(Tidal("cut", cut, "note", note));
            host.Play(0.05);
        }
        host.Play(0.3).HasPitches(0.01, Sound.StepHz(4), Sound.StepHz(7));
        Assert.Equal(2, host.Voices);
    }

    [Fact]
    public void A_vowel_letter_is_sung_in_the_register_of_the_sound()
    {
        var other = new SimulatedHost();
        host.Send("/dirt/play", "s", "bassA", "vowel", "o");
        other.Send("/note/play", "vowel", "bassO", "amp", 0.4f);
        Assert.Equal(other.Play(0.2).Left, host.Play(0.2).Left);
    }

    [Fact]
    public void The_handshake_offers_buses_that_modulate_a_note()
    {
        host.Send("/dirt/handshake");
        var reply = Assert.Single(host.Replies());
        Assert.StartsWith("/dirt/handshake/reply &controlBusIndices 15872 ", reply.ToString());
        host.Send(Tidal("freq", "c15872"));
        host.Send("/c_set", 15872, 500f);
        host.Play(0.4).From(0.2).HasPitches(0.01, 500);
    }

    [Fact]
    public void A_sample_name_is_refused_with_the_names_that_work()
    {
        host.Send("/dirt/play", "s", "bd");
        Assert.Matches("^/error /dirt/play unknown instrument 'bd'.* formant, sine", Assert.Single(host.ReplyLines()));
    }

    [Fact]
    public void Events_make_no_garbage() => Assert.Equal(0, host.GarbageOf(
        Message("/dirt/handshake"), Tidal("vowel", "a", "gain", 0.9f, "pan", "c16000", "cut", 1),
        Strudel("note", "c3", "midinote", 48), Message("/dirt/play", "s", "bd")));

    private static byte[] Tidal(params object[] pairs) =>
        Message("/dirt/play", ["_id_", "1", "cps", 0.5f, "cycle", 3f, "delta", 0.5f, .. pairs, "s", "sine"]);

    private static byte[] Strudel(params object[] pairs) =>
        Message("/dirt/play", ["cps", 0.5f, "cycle", 3, "delta", 1, "s", "sine", .. pairs]);
}
