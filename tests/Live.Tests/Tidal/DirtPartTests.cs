using static LiveScales.Osc.OscData;

namespace LiveScales.Live.Tests.Tidal;

/// <summary>Each part is a sine with a root of its own, so the pitch of an event tells which part played it.</summary>
public class DirtPartTests
{
    private const int MainHz = 200;
    private const int BassHz = 300;
    private const int LeadHz = 500;

    private readonly SimulatedHost host = new();

    public DirtPartTests()
    {
        foreach (var (name, rootHz) in new[] { ("main", MainHz), ("bass", BassHz), ("c1", LeadHz) })
        {
            host.Send("/parts/add", name);
            host.Send($"/part/{name}/tuning/glide", 0);
            host.Send($"/part/{name}/tuning/root", 60, rootHz);
            host.Send($"/part/{name}/set", "voice", "sine");
        }

        host.Send("/part/bass/orbit", 1, 2);
    }

    [Theory]
    [InlineData(MainHz, "s", "sine")]
    [InlineData(MainHz, "s", "sine", "orbit", 3)]
    [InlineData(MainHz, "s", "sine", "orbit", -1)]
    [InlineData(MainHz, "s", "sine", "orbit", 65)]
    [InlineData(BassHz, "s", "sine", "orbit", 1)]
    [InlineData(BassHz, "s", "default", "orbit", 2)]
    [InlineData(BassHz, "s", "bass")]
    [InlineData(LeadHz, "s", "c1", "orbit", 1)]
    [InlineData(LeadHz, "s", "default", "part", "c1", "orbit", 1)]
    [InlineData(LeadHz, "part", "c1", "s", "bass")]
    public void An_event_is_played_by_the_part_that_it_names_or_else_by_that_of_its_orbit(int hz, params object[] pairs)
    {
        host.Send("/dirt/play", pairs);

        Assert.Empty(host.ReplyLines());
        AssertIsSine(hz);
    }

    [Fact]
    public void An_orbit_goes_to_the_last_part_that_asks_for_it_and_back_to_main_when_that_is_removed()
    {
        host.Send("/part/c1/orbit", 2);
        host.Send("/dirt/play", "s", "sine", "orbit", 2, "delta", 0.3f);
        AssertIsSine(LeadHz);

        host.Send("/parts/remove", "c1");
        host.Play(1);
        host.Send("/dirt/play", "s", "sine", "orbit", 2);
        AssertIsSine(MainHz);
    }

    [Fact]
    public void A_part_keeps_a_name_that_a_newer_voice_has_too()
    {
        host.Send("/parts/add", "pulse");
        host.Send("/part/pulse/set", "voice", "sine");
        host.Send("/dirt/play", "s", "pulse");

        AssertIsSine(MainHz);
    }

    [Fact]
    public void A_prefix_overrides_the_orbit()
    {
        host.Send("/part/c1/dirt/play", "s", "sine", "orbit", 1);

        AssertIsSine(LeadHz);
    }

    [Fact]
    public void A_vowels_letter_stays_in_the_register_of_the_part()
    {
        Sound Sing(string vowel)
        {
            var singer = new SimulatedHost();
            singer.Send("/parts/add", "low");
            singer.Send("/part/low/set", "vowel", "bassA");
            singer.Send("/dirt/play", "s", "low", "vowel", vowel);
            return singer.Play(0.1);
        }

        Assert.Equal(0, Sing("o").DistanceFrom(Sing("bassO")));
        Assert.NotEqual(0, Sing("o").DistanceFrom(Sing("sopranoO")));
    }

    [Fact]
    public void An_unknown_part_is_refused_and_plays_nothing()
    {
        host.Send("/dirt/play", "s", "sine", "part", "bas");

        Assert.StartsWith("/error /dirt/play unknown part 'bas'", Assert.Single(host.ReplyLines()));
        Assert.Equal(0, host.Play(0.05).Peak);
    }

    [Fact]
    public void Events_for_parts_make_no_garbage() => Assert.Equal(0, host.GarbageOf(
        Message("/dirt/play", "s", "bass", "vowel", "o"), Message("/dirt/play", "s", "default", "orbit", 1)));

    private void AssertIsSine(double hz)
    {
        var sound = host.Play(0.3).From(0.1);
        Assert.Equal(sound.Rms * Math.Sqrt(2), sound.AmplitudeAt(hz), 0.002);
        Assert.InRange(sound.Rms, 0.1, 1);
    }
}
