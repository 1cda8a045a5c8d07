using LiveScales.Engine;
using LiveScales.Host.Rendering;
using LiveScales.Live;
using LiveScales.Osc;
using LiveScales.Script;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Scripting;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>A patch is edited while it plays, on a simulated clock that no load on the machine can disturb.</summary>
public class PatchReloadTests
{
    private const int Rate = 16000;
    private const double BeatSeconds = 0.5;

    private static readonly double[] PitchesHz = [300, 400, 450, 500];

    /// <summary>The saves fall at each tenth of a bar, so some come after the next bar's notes were sent.</summary>
    public static TheoryData<double> PlacesInBar => [.. Enumerable.Range(0, 10).Select(tenth => tenth / 10.0)];

    [Theory]
    [MemberData(nameof(PlacesInBar))]
    public void A_reload_a_mistake_and_a_fix_leave_every_beat_once_and_on_its_frame(double place)
    {
        using var scratch = new Scratch();
        var renderer = new OfflineRenderer(new Synth(Rate, voices: 8), new CallContext(), new RecordedLog());
        var editor = new PatchEditor(renderer, scratch,
        [
            (0, Version(300)), (1 + place, Version(400)), (3 + place, Version(450) + "\n  )"),
            (5 + place, Version(500)),
        ]);
        var samples = new List<float>();

        renderer.Render(editor, seconds: 8, block => samples.AddRange(block[0]));

        Assert.Contains("set.js:3:3", Assert.Single(editor.Mistakes));
        var sound = new Sound([.. samples], [.. samples], Rate);
        var onsets = sound.Onsets();
        Assert.Equal(Enumerable.Range(0, 16).Select(beat => onsets[0] + (int)(beat * BeatSeconds * Rate)), onsets);
        // A doubled beat would be twice as loud, or hold two pitches.
        var beats = onsets.ConvertAll(frame => sound.From((double)frame / Rate).From(0.02, 0.12));
        Assert.All(beats, beat => Assert.Equal(beats[0].Rms, beat.Rms, 0.005));
        var pitches = beats.ConvertAll(beat => PitchesHz.MaxBy(beat.AmplitudeAt));
        Assert.Equal([300, 400, 500], pitches.Distinct());
        Assert.Equal(pitches.Order(), pitches);
    }

    private static string Version(int hz) => $$"""
        clock.tempo = 2; clock.beatsPerBar = 2;
        Pdef("beat", Pbind({ voice: "sine", freq: {{hz}}, legato: 0.3, release: 0.01 })).play();
        """;

    /// <summary>Loads each version at its time, and runs the patterns as far ahead as a server's worker does.</summary>
    private sealed class PatchEditor : IScore
    {
        private const double TicksPerSecond = 100;

        private readonly ScriptHost scripts;
        private readonly Scratch scratch;
        private readonly Queue<(double Seconds, string Text)> versions;
        private int ticks;

        public PatchEditor(OfflineRenderer renderer, Scratch scratch, (double Seconds, string Text)[] versions)
        {
            scripts = renderer.Worker.Runtime.Scripts;
            scripts.Clock = () => renderer.Instrument.Clock.Now;
            scripts.Options = new ScriptOptions { LeadSeconds = RealTimeScripts.LookaheadSeconds };
            this.scratch = scratch;
            this.versions = new(versions);
        }

        public List<string> Mistakes { get; } = [];

        public double NextSeconds => ticks / TicksPerSecond;

        public void PlayNext(LiveInstrument instrument)
        {
            if (versions.TryPeek(out var next) && next.Seconds <= NextSeconds)
            {
                Load(versions.Dequeue().Text);
                return;
            }
            scripts.Runtime!.RunUntil(scripts.Now + RealTimeScripts.LookaheadSeconds);
            ticks++;
        }

        public string Locate(OscPeer sender) => "set.js";

        private void Load(string text)
        {
            try
            {
                scripts.Load(scratch.Write("set.js", text));
            }
            catch (InputException mistake)
            {
                Mistakes.Add(mistake.Message);
            }
        }
    }
}
