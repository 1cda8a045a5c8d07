using LiveScales.Live.ForeignClients;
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
        { Tidal("live", 1, "note", 4f), 7 },
        { Tidal("note", 40f), 40 },
        { Strudel("note", 4, "live", 1), 7 },
        { Strudel("orbit", 0, "note", 7), 7 },
        { Strudel("note", 62, "octave", 1), 14 },
        { Strudel("note", "c3", "octave", 1, "midinote", 48), 0 },
        { Strudel("note", "d", "octave", 4, "midinote", 62), 2 },
        { Strudel("freq", 220, "octave", 1), 9 },
        { Untagged(note: 9), 9 },
        { Untagged(note: 62), 2 },
        { Message("/dirt/play", "amp", 0.4f, "cps", 0.5f, "note", 30f, "s", "sine"), 30 },
        { Message("/dirt/play", "s", "sine", "note", -5), -5 },
        { Message("/dirt/play", "s", "sine", "note", 62), 2 },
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

    [Theory]
    [InlineData("/dirt/handshake")]
    [InlineData("/dirt/play", "_id_", "1", "gain", 0, "s", "sine")]
    public void A_sender_that_has_shown_itself_to_be_Tidal_needs_no_id(string address, params object[] arguments)
    {
        host.Send(address, arguments);
        host.Send(Untagged(note: 36));
        host.Send(Untagged(note: 64), port: 2);
        host.Send(Strudel("note", 67));

        host.Play(0.4).From(0.1).HasPitches(0.01, Sound.StepHz(36), Sound.StepHz(4), Sound.StepHz(7));
    }

    [Fact]
    public void A_sender_that_may_be_Tidal_is_asked_once_for_its_handshake()
    {
        host.Send(Untagged(note: 9));
        host.Send(Untagged(note: 9));

        Assert.Equal("/dirt/hello", Assert.Single(host.Replies()).Address);
    }

    [Theory]
    [InlineData(0.25, "sustain", 0.25f)]
    [InlineData(0.25, "decay", 0.05f, "sustain", 0.25f)]
    [InlineData(0, "decay", 0.05f)]
    [InlineData(1, "attack", 0.05f, "clip", 0.5f)]
    public void Strudels_sustain_is_a_level_and_its_delta_the_length(double level, params object[] pairs)
    {
        host.Send(Strudel(["freq", 500, "pan", 0, .. pairs]));

        Assert.Equal(0.4 * level, host.Play(1).From(0.9).AmplitudeAt(500), 1e-3);
    }

    [Theory]
    [InlineData("voice triangle", "s", "tri")]
    [InlineData("voice triangle", "s", "triangle")]
    [InlineData("voice pulse", "s", "square")]
    [InlineData("voice pulse width 0.25", "s", "pulse", "pw", 0.5f)]
    [InlineData("voice sine reverb 0.5", "s", "sin", "room", 0.5f)]
    public void Strudels_names_play_the_same_as_ours(string ours, params object[] pairs)
    {
        var other = new SimulatedHost();
        other.Send("/note/play", ["amp", 0.4f, .. ours.Split(' ')]);
        host.Send("/dirt/play", pairs);

        Assert.Equal(other.Play(0.2).Left, host.Play(0.2).Left);
        Assert.Empty(host.ReplyLines());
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

    [Theory]
    [InlineData(2, "cut", 1, "orbit", 1, "s", "sine")]
    [InlineData(1, "cut", 1, "cutAll", 1, "orbit", 1, "s", "sine")]
    [InlineData(1, "cut", 1, "s", "saw")]
    [InlineData(2, "cut", -1, "s", "saw")]
    [InlineData(1, "cut", -1, "s", "sine")]
    public void A_cut_stays_in_its_orbit_and_a_negative_one_with_its_sound(int voices, params object[] pairs)
    {
        host.Send(Tidal("cut", 1, "orbit", 0));
        host.Play(0.05);
        host.Send("/dirt/play", pairs);
        host.Play(0.05);

        Assert.Equal(voices, host.Voices);
    }

    [Fact]
    public void A_panic_ends_the_events_that_sound_or_wait_and_nothing_else()
    {
        host.Send("/note/play", "voice", "sine", "freq", 500);
        host.Send(Tidal("sustain", 60f, "release", 60f));
        host.Play(0.05);
        host.SendIn(0.001, Tidal("sustain", 60f));
        host.SendIn(0.2, Tidal("sustain", 60f));

        host.Send("/dirt/play", "s", "superpanic");
        host.SendIn(0.1, Tidal("freq", 700f));

        host.Play(0.5).From(0.3).HasPitches(0.01, 500, 700);
        Assert.Equal(2, host.Voices);
        Assert.Empty(host.ReplyLines());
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

    [Theory]
    [InlineData(true, "c15873", 1)]
    [InlineData(true, "c15960", 600)]
    [InlineData(false, "c15873", 1)]
    [InlineData(false, "c1", 1)]
    public void An_old_Tidal_sets_its_bus_by_its_place_and_leaves_those_of_sclang(bool greets, string named, int set)
    {
        if (greets)
            host.Send("/dirt/handshake");
        host.Send(Tidal("freq", named));
        host.Send("/c_set", set, 500f);
        if (named != $"c{set}")
            host.Send(Message("/c_set", set, 900f), port: 2);

        host.Play(0.4).From(0.2).HasPitches(0.01, 500);
    }

    [Theory]
    [InlineData("amp", 0.25)]
    [InlineData("velocity", 0.1)]
    public void A_bus_gives_the_level_that_its_key_would(string key, double amplitude)
    {
        host.Send(Tidal(key, "c16000", "freq", 500f, "pan", 0f));
        host.Send("/c_set", 16000, 0.25f);

        Assert.Equal(amplitude, host.Play(0.3).From(0.1).AmplitudeAt(500), 1e-4);
    }

    [Theory]
    [InlineData("without crush, cutoff, which", "crush", 4f, "cutoff", 800f)]
    [InlineData("without cut 'c16000'", "cut", "c16000")]
    [InlineData("without note 'c3'", "note", "c3")]
    [InlineData("n is the degree", "live", 1, "n", 1f, "note", 2f)]
    [InlineData("plays as a key", "live", 1, "note", "c3", "midinote", 48)]
    public void What_cannot_be_done_draws_one_warning_and_the_notes_play(string warning, params object[] pairs)
    {
        host.Send(Tidal(pairs));
        host.Send(Tidal(pairs));
        host.Play(0.01);

        Assert.Matches($"^/warning /dirt/play .*{warning}", Assert.Single(host.ReplyLines()));
        Assert.Equal(2, host.Voices);
    }

    [Fact]
    public void Each_sender_hears_of_each_mistake_once_until_it_has_stayed_away()
    {
        foreach (var sound in new[] { "bd", "sn", "bd", "sn" })
            host.Send("/dirt/play", "s", sound);
        host.Send(Message("/dirt/play", "s", "bd"), port: 2);
        Assert.Equal(2, host.ReplyLines().Count);
        Assert.Single(host.ReplyLines(port: 2));

        host.Play(RecentProblems.ForgottenAfterSeconds + 0.1);
        host.Send("/dirt/play", "s", "bd");
        Assert.Single(host.ReplyLines());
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
        Strudel("note", "c3", "midinote", 48), Message("/dirt/play", "s", "bd"), Untagged(note: 9),
        Message("/c_set", 1, 0.5f), Tidal("crush", 4f, "live", 1, "n", 1f, "note", 1f),
        Message("/dirt/play", "s", "superpanic")));

    /// <summary>Tidal's <c>once</c> and Strudel can both send exactly this.</summary>
    private static byte[] Untagged(float note) =>
        Message("/dirt/play", "cps", 0.5f, "cycle", 3f, "delta", 1f, "note", note, "s", "sine");

    private static byte[] Tidal(params object[] pairs) =>
        Message("/dirt/play", ["_id_", "1", "cps", 0.5f, "cycle", 3f, "delta", 0.5f, .. pairs, "s", "sine"]);

    private static byte[] Strudel(params object[] pairs) =>
        Message("/dirt/play", ["cps", 0.5f, "cycle", 3, "delta", 1, "s", "sine", .. pairs]);
}
