using LiveScales.Script.Interpreter;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Patterns;

/// <summary>Turns an event's degree, note or MIDI note into the pitch parameters of <c>/note/play</c>.</summary>
internal static class PitchChain
{
    private const int MiddleOctave = 5;

    /// <summary>
    /// Gives an event's pitch as names and values. An event that names no scale or absolute pitch is left for the
    /// engine to tune when it sounds.
    /// </summary>
    public static object[] Parameters(PatternEvent note, LiveState? live)
    {
        var hasOwnScale = note.Has("scale") && !note.Has("key") && !note.Has("tuningStep");
        if (note.Has("freq") || note.Has("midinote") || note.Has("note") || hasOwnScale)
            return ["freq", Hertz(note)];

        var (degree, accidental) = Degree(note);
        var octave = note.Number("octave", MiddleOctave) - MiddleOctave;
        var cents = 100 * (accidental + note.Number("gtranspose") + note.Number("root") + note.Number("ctranspose"))
            + 1200 * Math.Log2(note.Number("harmonic", 1)) + note.Number("cents");
        var detuneHz = note.Number("detune");
        if (detuneHz != 0 && live is not null)
        {
            // The engine detunes by cents, so hertz are converted at the pitch that the note would have now.
            var plainHz = PlainHertz(note, degree, live);
            cents += 1200 * Math.Log2(
                1 + detuneHz / (plainHz * Math.Pow(2, (octave * live.PeriodCents + cents) / 1200)));
        }
        if (note.Has("tuningStep"))
            return ["tuningStep", note.Number("tuningStep"), "octave", octave, "detune", cents];
        return note.Has("key")
            ? ["key", note.Number("key"), "octave", octave, "detune", cents]
            : ["degree", degree, "octave", octave, "detune", cents];
    }

    public static double Hertz(PatternEvent note)
    {
        var hertz = note.Has("freq") ? note.Number("freq")
            : 440 * Math.Pow(2, (MidiNote(note) + note.Number("ctranspose") - 69) / 12) * note.Number("harmonic", 1);
        return hertz * Math.Pow(2, note.Number("cents") / 1200) + note.Number("detune");
    }

    /// <summary>Gives the pitch that the live tuning has for an event, before any octave or detuning.</summary>
    private static double PlainHertz(PatternEvent note, double degree, LiveState live)
    {
        if (note.Has("tuningStep"))
        {
            double[] steps = [0, .. live.TuningCents.SkipLast(1)];
            return live.RootHz * Math.Pow(2, Step(steps, live.PeriodCents, note.Number("tuningStep")) / 1200);
        }
        if (note.Has("key"))
            return live.KeysHz.ElementAtOrDefault((int)note.Number("key")) ?? live.RootHz;
        return live.RootHz * Math.Pow(2, Step(live.ScaleCents, live.PeriodCents, degree) / 1200);
    }

    private static double MidiNote(PatternEvent note)
    {
        if (note.Has("midinote"))
            return note.Number("midinote");
        var tuned = note["scale"] as ScaleObject;
        if (note.Has("scale") && note["scale"] is not (ScaleObject or JsArray))
            throw new InputException($"scale: expected a Scale or a list of steps, not {note["scale"].Show()}");
        var period = tuned?.Tuning.PeriodCents / 100 ?? 12 * Math.Log2(note.Number("octaveRatio", 2));
        var steps = tuned is null ? note.Number("stepsPerOctave", 12) : period;

        var (degree, accidental) = Degree(note);
        var pitch = note.Has("note") ? note.Number("note")
            : Step(tuned?.Semitones ?? note["scale"].ToNumbers("scale"), steps, degree) + accidental * steps / 12;
        var periods = (pitch + note.Number("gtranspose") + note.Number("root")) / steps
            + note.Number("octave", MiddleOctave) - MiddleOctave;
        return 60 + period * periods;
    }

    /// <summary>Splits a degree from its accidental. Each tenth is a semitone: 2.1 is degree 2 sharpened.</summary>
    private static (double Degree, double Semitones) Degree(PatternEvent note)
    {
        var exact = note.Number("degree") + note.Number("mtranspose");
        var whole = Math.Floor(exact + 0.5);
        return (whole, 10 * (exact - whole));
    }

    private static double Step(double[] pitches, double period, double degree)
    {
        if (pitches is [])
            throw new InputException("scale: it has no degrees");
        var periods = Math.Floor(degree / pitches.Length);
        return periods * period + pitches[Math.Clamp((int)(degree - periods * pitches.Length), 0, pitches.Length - 1)];
    }
}
