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

    /// <summary>
    /// The voices are dealt out in turn among this many parts, so that every group of lanes is mixed.
    /// </summary>
    public int Parts { get; init; } = 1;

    /// <summary>The parts are dealt out among the pairs of this many channels.</summary>
    public int Channels { get; init; } = 2;

    /// <summary>Each voice is a singer who is never at rest, but always in the middle of a word.</summary>
    public bool IsSinging { get; init; }

    public static Vowel Vowel => Array.Find(FormantTable.Vowels, vowel => vowel.Name == "tenorA")!;

    /// <summary>Each voice is so quiet that no limiter has anything to do.</summary>
    public double Amp => 0.1 / Voices;

    public double KeyOf(int voice) => 40 + 36.0 * voice / Voices;

    public double HzOf(int voice) => Theory.Tunings.Pitch.NoteToHz(KeyOf(voice));

    public static double PanOf(int voice) => voice % 21 / 10.0 - 1;

    public string PartOf(int voice) => voice % Parts == 0 ? "main" : $"part{voice % Parts}";

    /// <summary>Writes the workload as a cue file, for a render of this length.</summary>
    public string Cues(double seconds)
    {
        var cues = new StringBuilder();
        for (var part = 1; part < Parts; part++)
        {
            var firstChannel = 1 + 2 * part % Channels;
            cues.Append(Invariant($"0 /parts/add {PartOf(part)}\n"));
            cues.Append(Invariant($"0 /part/{PartOf(part)}/mix level 0.9 out {firstChannel}\n"));
        }

        // With one part the cues name none, so that a release from before parts can render them.
        var everyPart = Parts == 1 ? "" : "/part/*";
        var vibrato = IsMoving ? 30 : 0;
        cues.Append(Invariant($"0 {everyPart}/set vowel {Vowel.Name} amp {Amp} dur 100000 vibrato {vibrato}\n"));
        if (IsSinging)
            return cues.Append(SungCues(seconds)).ToString();

        for (var voice = 0; voice < Voices; voice++)
        {
            var prefix = Parts == 1 ? "" : $"/part/{PartOf(voice)}";
            cues.Append(Invariant($"0 {prefix}/note/play key {KeyOf(voice)} pan {PanOf(voice)}\n"));
        }

        if (IsMoving)
        {
            cues.Append(Invariant($"0.001 /tuning/glide {seconds}\n0.001 /tuning/edo 19\n"));
            cues.Append(Invariant($"0.001 {everyPart}/set vowelGlide {seconds} vowel sopranoI\n"));
        }
        return cues.ToString();
    }

    /// <summary>
    /// The singers begin at different times, and then each takes a new word as soon as it has sung the last.
    /// </summary>
    private StringBuilder SungCues(double seconds)
    {
        const double WordSeconds = 1.2;
        var cues = new StringBuilder("0 /set voice singer\n");
        for (var voice = 0; voice < Voices; voice++)
        {
            var place = Invariant($"key {KeyOf(voice)} pan {PanOf(voice)}");
            cues.Append(Invariant($"0 /note/play id {voice + 1} {place} lyric possibility\n"));
            for (var at = WordSeconds * voice / Voices; at < seconds; at += WordSeconds)
                cues.Append(Invariant($"{at:0.0000} /note/set {voice + 1} lyric possibility\n"));
        }
        return cues;
    }
}
