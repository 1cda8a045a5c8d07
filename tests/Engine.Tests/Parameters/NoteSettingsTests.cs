using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Parameters;

public class NoteSettingsTests
{
    private readonly NoteSettings settings = NoteParameters.NewSettings();

    [Fact]
    public void Setting_one_pitch_source_clears_the_others()
    {
        Assert.False(settings.HasPitch);
        settings[CommonParameters.Freq] = 440;
        settings[CommonParameters.Degree] = 2;

        Assert.True(settings.HasPitch);
        Assert.Equal([CommonParameters.Degree], NoteParameters.All.Where(each => settings.Has(each)));
        Assert.Equal(0, settings[CommonParameters.Freq]);
    }

    [Fact]
    public void A_merge_keeps_other_values_and_says_whether_anything_changed()
    {
        var changes = NoteParameters.NewSettings();
        changes[CommonParameters.Pan] = 0;
        settings[CommonParameters.Amp] = 0.5;

        Assert.True(settings.Merge(changes));
        Assert.False(settings.Merge(changes));
        Assert.Equal(0.5, settings[CommonParameters.Amp]);
    }

    [Fact]
    public void A_copy_replaces_everything_and_shares_nothing()
    {
        var other = NoteParameters.NewSettings();
        other[CommonParameters.Pan] = 1;
        settings[CommonParameters.Amp] = 0.5;

        settings.CopyFrom(other);
        other.Clear();

        Assert.Equal([CommonParameters.Pan], NoteParameters.All.Where(each => settings.Has(each)));
        Assert.Equal(1, settings[CommonParameters.Pan]);
        Assert.Equal(0, settings[CommonParameters.Amp]);
    }

    [Theory]
    [InlineData(0.3, 0.3)]
    [InlineData(0, Smoothing.ClickFreeSeconds)]
    public void A_smoothing_that_another_parameter_sets_has_a_floor(double vowelGlide, double seconds)
    {
        settings[FormantParameters.VowelGlide] = vowelGlide;

        Assert.Equal(seconds, settings.SmoothingSecondsOf(FormantParameters.Vowel));
    }
}
