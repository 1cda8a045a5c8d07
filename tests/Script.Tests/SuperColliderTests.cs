using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Tests;

/// <summary>The same patterns in both languages must give the same streams.</summary>
public class SuperColliderTests
{
    private static readonly string[] ValuePatterns =
    [
        "Pseq([1, Pseq([2, 3], 2), 4], 2, 1)", "Pser([1, Pseq([2, 3]), 4], 5, 2)", "Pseries(1, Pseq([1, 10], 3), 9)",
        "Pgeom(2, 1.5, 5)", "Pn(Pseries(0, 1, 3), 2)", "Pn(7, 3)", "Pstutter(Pseq([1, 0, 3], inf), Pseries(0, 1, 5))",
        "Pfin(3, Pseries(5, -2))", "Pseq([1, 2, 3], 1, -1)",
    ];

    /// <summary>In SuperCollider's syntax, from which the JavaScript follows by rule.</summary>
    private static readonly string[] EventPatterns =
    [
        @"Pbind(\scale, Scale.major(Tuning.just), \degree, Pseq([0, 2, 4, 7, -3]), \dur, 0.5)",
        @"Pbind(\scale, Scale.major, \degree, Pseq([2, 2.1, 3.9]), \mtranspose, 1, \gtranspose, 1, \root, 2, \octave, 4,
            \ctranspose, 0.5, \harmonic, 2, \detune, 3, \db, -6, \stretch, 2, \legato, 0.5)",
        @"Pbind(\scale, Scale.chromatic(Tuning.bp), \degree, Pseries(-14, 7, 5), \octave, 4, \root, 1)",
        @"Pbind(\scale, [0, 3, 6, 8, 11], \stepsPerOctave, 19, \degree, Pseries(-1, 2, 5), \gtranspose, 2)",
        @"Pbind(\note, Pseq([[0, 4, 7], Rest(), 2]), \amp, [0.1, 0.2], \dur, Pseq([1, 0.25, Rest(2), 1]))",
        @"Pbind(\midinote, Pseries(60, 1.5, 3), \dur, Pseq([0.5, 0.25], inf), \sustain, Pkey(\dur))",
        @"Pseq([Ppar([Pbind(\freq, Pn(200, 3), \dur, 0.75), Pbind(\freq, Pn(300, 2), \dur, 2)]),
            Pbind(\freq, Pn(400, 1))])",
        @"Pseq([Pfindur(1.25, Pbind(\freq, 200, \dur, 0.5)), Pbindf(Pbind(\note, Pseq([0, 1])), \octave, 3)])",
    ];

    [Needs("sclang")]
    public void Deterministic_patterns_give_the_streams_that_sclang_gives()
    {
        using var scratch = new Scratch();
        var script = scratch.Write("streams.scd", $$"""
            [{{string.Join(", ", ValuePatterns)}}].do { |p| ("@" ++ p.asStream.all.asCompileString).postln };
            [{{string.Join(", ", EventPatterns)}}].do { |p|
                var time = 0, notes = [];
                p.asStream.all(Event.default).do { |e|
                    if(e.isRest.not) {
                        e.use { notes = notes ++ [time, ~detunedFreq.value, ~amp.value, ~sustain.value].flop }
                    };
                    time = time + e.delta.value;
                };
                ("@" ++ notes.flat.asCompileString).postln;
            };
            0.exit;
            """);
        using var sclang = new OutsideProgram("sclang", ["-i", "none", script], ("QT_QPA_PLATFORM", "offscreen"),
            ("QTWEBENGINE_CHROMIUM_FLAGS", "--no-sandbox"), ("HOME", scratch.Folder),
            ("XDG_RUNTIME_DIR", scratch.Folder));
        var theirs = sclang.Finish().Split('\n').Where(line => line.StartsWith('@')).Select(line => Numbers(line[1..]))
            .ToList();

        var ours = ValuePatterns
            .Select(pattern => Numbers(new SimulatedScriptHost().Eval($"{pattern}.asStream().all()")))
            .Concat(EventPatterns.Select(pattern => SimulatedScriptHost.Of($"{InJavaScript(pattern)}.play()", 12).Notes
                .SelectMany(note => new[] { note.Seconds!.Value, note["freq"],
                note.Arguments.Contains("amp") ? note["amp"] : 0.1, note["dur"] })
                .ToArray()))
            .ToList();
        Assert.Equal(ours.Count, theirs.Count);
        Assert.All(theirs.Zip(ours), pair => Assert.Equal(pair.First, pair.Second, (a, b) => Math.Abs(a - b) < 1e-6));
    }

    private static double[] Numbers(string json) => DataType.Convert<double[]>(Json.Parse(json));

    /// <summary>From the first key to the bracket that closes its call becomes an object.</summary>
    private static string InJavaScript(string pattern)
    {
        pattern = System.Text.RegularExpressions.Regex.Replace(pattern, @"Pkey\(\\(\w+)", "Pkey('$1'");
        for (int start; (start = pattern.IndexOf('\\')) >= 0;)
        {
            var end = start;
            var depth = 0;
            while ((depth += pattern[end] switch { '(' => 1, ')' => -1, _ => 0 }) >= 0)
                end++;
            var keys = System.Text.RegularExpressions.Regex.Replace(pattern[start..end], @"\\(\w+),", "$1:");
            pattern = $"{pattern[..start]}{{{keys}}}{pattern[end..]}";
        }
        return pattern;
    }
}
