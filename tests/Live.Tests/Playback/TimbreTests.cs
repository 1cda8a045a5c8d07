namespace LiveScales.Live.Tests.Playback;

public class TimbreTests
{
    [Theory]
    [InlineData("vowel tenorA vowelShift 3", "vowel tenorO")]
    [InlineData("vowel tenorU vowelShift 1", "vowel tenorA")]
    [InlineData("vowel altoE registerShift 3", "vowel BASSE")]
    [InlineData("vowel 6", "vowel altoE")]
    public void Shifts_and_numbers_reach_the_named_vowels(string one, string other) =>
        Assert.Equal(CuePlayer.Render($"0 /note/play {other}", 0.1).Left,
            CuePlayer.Render($"0 /note/play {one}", 0.1).Left);

    [Fact]
    public void A_custom_vowel_has_its_formants_and_can_be_edited_while_it_sounds()
    {
        static string Vowel(int hz) => $"/formant/set mine {hz} 2000 3000 4000 5000 1 0 0 0 0 0.05 0.1 0.1 0.1 0.1";
        var sound = CuePlayer.Render($"0 {Vowel(500)}\n0 /note/play freq 50 vowel mine\n0.5 {Vowel(900)}");
        int Peak(Sound part) => 50 * Enumerable.Range(1, 30).MaxBy(harmonic => part.AmplitudeAt(50 * harmonic));

        Assert.Equal((500, 900), (Peak(sound.From(0.2, 0.5)), Peak(sound.From(0.7, 1))));
    }
}
