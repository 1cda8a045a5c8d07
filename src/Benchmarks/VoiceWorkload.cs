using System.Text;
using LiveScales.Theory.Formants;
using static System.FormattableString;

namespace LiveScales.Benchmarks;

/// <summary>The workload is held formant voices, spread over three octaves and the stereo field.</summary>
/// <param name="Voices">How many voices sound at once.</param>
/// <param name="IsMoving">Each has vibrato, and its pitch and vowel glide throughout.</param>
internal sealed record VoiceWorkload(int Voices, bool IsMoving = false)
{
    public const int Rate = 48000;
    public const double AttackSeconds = 0.01;
    public const double ReleaseSeconds = 0.2;

    public static Vowel Vowel => Array.Find(FormantTable.Vowels, vowel => vowel.Name == "tenorA")!;

    /// <summary>Each voice is so quiet that no limiter has anything to do.</summary>
    public double Amp => 0.1 / Voices;

    public double KeyOf(int voice) => 40 + 36.0 * voice / Voices;

    public double HzOf(int voice) => Theory.Tunings.Pitch.NoteToHz(KeyOf(voice));

    public static double PanOf(int voice) => voice % 21 / 10.0 - 1;

    /// <summary>Writes the workload as a cue file, for a render of this length.</summary>
    public string Cues(double seconds)
    {
        var cues = new StringBuilder(
            Invariant($"0 /set vowel {Vowel.Name} amp {Amp} dur 100000 vibrato {(IsMoving ? 30 : 0)}\n"));
        for (var voice = 0; voice < Voices; voice++)
            cues.Append(Invariant($"0 /note/play key {KeyOf(voice)} pan {PanOf(voice)}\n"));
        if (IsMoving)
        {
            cues.Append(Invariant($"0.001 /tuning/glide {seconds}\n0.001 /tuning/edo 19\n"));
            cues.Append(Invariant($"0.001 /set vowelGlide {seconds} vowel sopranoI\n"));
        }
        return cues.ToString();
    }
}
