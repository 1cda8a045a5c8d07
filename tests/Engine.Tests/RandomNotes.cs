using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests;

/// <summary>
/// This draws the settings of notes from the table of parameters, so a new model or parameter is drawn without being
/// named here. Each value lies anywhere in its range, and often at an end of it or near the default.
/// </summary>
internal sealed class RandomNotes(Random random)
{
    /// <summary>The settings may name the envelopes up to this one, and this many vowels of the user's own.</summary>
    public const int Definitions = 2;

    /// <summary>Draws a voice model, and each other parameter with some chance.</summary>
    public NoteSettings Note(double chance)
    {
        var settings = Changes(chance);
        settings[CommonParameters.Voice] = random.Next(VoiceModels.Names.Length);
        return settings;
    }

    /// <summary>Draws each parameter that can be a default with some chance.</summary>
    public NoteSettings Changes(double chance)
    {
        var settings = NoteParameters.NewSettings();
        foreach (var parameter in NoteParameters.All)
        {
            // Keys, vowels and choirs bear most on the level, and would be drawn too seldom among so many.
            var matters = parameter == CommonParameters.Key
                || parameter.Choices == ChoiceKind.Vowels
                || parameter.UsualMax is not null;
            if (parameter.Scope != ParameterScope.OneNote && random.NextDouble() < (matters ? 3 : 1) * chance)
                settings[parameter] = ValueOf(parameter);
        }
        return settings;
    }

    /// <summary>Draws any vowel that <c>/formant/set</c> accepts. Formants often share a frequency.</summary>
    public FormantSet Vowel()
    {
        var formants = default(FormantSet);
        var centreHz = LogUniform(20, 20000);
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            if (random.Next(3) > 0)
                centreHz = LogUniform(20, 20000);
            formants[FormantSet.Centres + k] = (float)centreHz;
            formants[FormantSet.Gains + k] = (float)Math.Min(LogUniform(1e-3, 1e3), 1);
            formants[FormantSet.Bandwidths + k] = (float)(centreHz * LogUniform(1e-3, 2));
        }
        return formants;
    }

    private double ValueOf(NoteParameter parameter)
    {
        if (parameter.Choices == ChoiceKind.Envelopes)
            return random.Next(Definitions + 1);
        if (parameter.Choices == ChoiceKind.Vowels && random.Next(2) == 0)
            return VowelTable.Presets + random.Next(Definitions);

        var end = random.Next(2) == 0 ? parameter.Min : parameter.Max;
        var value = random.Next(6) switch
        {
            0 => end,
            1 or 2 => double.Lerp(parameter.Min, parameter.UsualMax ?? parameter.Max, random.NextDouble()),
            _ => double.Lerp(parameter.Default, end, LogUniform(1e-5, 1)),
        };
        return parameter.IsWhole ? Math.Round(value) : value;
    }

    private double LogUniform(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
}
