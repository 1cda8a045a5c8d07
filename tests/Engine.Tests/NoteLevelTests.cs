using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests;

/// <summary>These tests hold every note to the promise of "Levels and polyphony" in the manual.</summary>
public sealed class NoteLevelTests : IDisposable
{
    /// <summary>The master limiter, which would hide a fault, leaves even 50 dB more than this alone.</summary>
    private const double Amp = 1e-3;

    private static readonly int[] Rates = [8000, 11025, 22050, 44100, 48000, 48000, 96000, 192000];

    private readonly SampleBuffer fullScaleSine = new(frames: 4800, channels: 1, sampleRate: 48000);

    public NoteLevelTests()
    {
        for (var frame = 0; frame < fullScaleSine.Frames; frame++)
            fullScaleSine.Samples[frame] = MathF.Sin(MathF.Tau * frame / 160);
    }

    public void Dispose() => fullScaleSine.Dispose();

    [Fact]
    public void No_dry_note_is_more_than_6_dB_above_what_its_amp_asks() => CheckSeeds(first: 0, count: 150);

    [Fact]
    [Trait("Length", "Long")]
    public void No_dry_note_of_a_thousand_more_is_more_than_6_dB_above_what_its_amp_asks() =>
        CheckSeeds(first: 150, count: 1000);

    private static double ValueOf(NoteParameter parameter, NoteSettings settings, double otherwise) =>
        settings.Has(parameter) ? settings[parameter] : otherwise;

    private static string Describe(NoteSettings settings)
    {
        List<string> pairs = [];
        foreach (var parameter in settings.Given)
            pairs.Add($"{parameter} {settings[parameter]:G4}");
        return string.Join(' ', pairs);
    }

    private static NoteSettings Dry(NoteSettings settings)
    {
        settings[CommonParameters.Amp] = Amp;
        settings[CommonParameters.Reverb] = 0;
        settings[CommonParameters.Delay] = 0;
        return settings;
    }

    private void CheckSeeds(int first, int count)
    {
        var notes = Enumerable.Range(first, count).Select(Play).ToList();

        Assert.All(notes, note => Assert.True(note.Decibels <= 6, $"{note.Decibels:F1} dB from {note.Description}"));
        Assert.InRange(notes.Count(note => note.Decibels > -6), count / 4, count);
    }

    /// <summary>Plays a random note, changes it at random, and gives its loudest level above what was asked.</summary>
    private (double Decibels, string Description) Play(int seed)
    {
        var random = new Random(seed);
        var notes = new RandomNotes(random);
        var rate = Rates[random.Next(Rates.Length)];
        var note = Dry(notes.Note(chance: 0.12));
        var changes = Dry(notes.Changes(chance: 0.1));
        note[CommonParameters.Id] = 1;

        var performance = new Performance(rate, voices: (int)ValueOf(CommonParameters.Unison, note, 1));
        performance.Post(Command.SetBuffer(0, fullScaleSine));
        for (var slot = 0; slot < RandomNotes.Definitions; slot++)
            performance.Post(Command.DefineVowel(VowelTable.Presets + slot, notes.Vowel()));
        performance.DefineEnvelope(releaseNode: 2, loopNode: 0, start: 1, new(0.2, 0.03), new(1, 0.002));
        performance.Post(Command.DefineBreakpoint(2, 0, new Breakpoint(2400, 0)));
        performance.Post(Command.DefineBreakpoint(2, 1, new Breakpoint(-1200, 0.1)));
        performance.Post(Command.DefineEnvelope(2, 2, 1, Envelope.NoNode));
        // The second envelope is in cents. As a level it would ask for 2,400 times the amp.
        note[CommonParameters.LevelEnv] = Math.Min(ValueOf(CommonParameters.LevelEnv, note, 0), 1);
        var sound = performance.Post(Command.Play(note)).At(0.2).Post(Command.SetNote(1, changes)).Render(0.45);

        var firstVelocity = ValueOf(CommonParameters.Velocity, note, 127);
        var velocity = Math.Max(firstVelocity, ValueOf(CommonParameters.Velocity, changes, 1)) / 127;
        var firstBreath = ValueOf(FormantParameters.Breath, note, 0);
        var breath = Math.Max(firstBreath, ValueOf(FormantParameters.Breath, changes, 0));
        var asked = Amp * velocity * velocity * Math.Sqrt(1 + breath * breath);
        return (sound.LoudestDecibels(asked), $"seed {seed}, {rate} Hz: {Describe(note)}, then {Describe(changes)}");
    }
}
