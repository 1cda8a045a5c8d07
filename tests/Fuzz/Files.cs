using System.Text;
using LiveScales.Host.Rendering;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;
using LiveScales.Theory.Tunings.Files;
using LiveScales.Worker.Sounds;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Fuzz;

/// <summary>The inputs that are files. Where a reader has a choice to make, the first byte makes it.</summary>
internal static class Files
{
    public static readonly string[] TuningKinds = [".scl", ".kbm", ".ascl", ".tun", ".syx", ".txt"];

    private static readonly string[] Separators = [",", ";", " ", "\t"];

    public static void Tuning(byte[] input)
    {
        if (input is not [var choice, .. var contents])
            return;
        var kind = TuningKinds[choice % TuningKinds.Length];
        var path = ScratchFiles.Save("input" + kind, contents);
        var loaded = kind == ".kbm" ? TuningFile.Map(Theory.Tunings.Tuning.Equal(5), path) : TuningFile.Load(path);
        Target.Require(loaded.Tuning.PeriodCents > 0, "the period rises");
        Target.Require(
            loaded.Keys().Append(loaded.RootHz).All(hz => hz is null or (> 0 and <= double.MaxValue)),
            "a key is silent or has a frequency");
        _ = TuningSteps.From(loaded, path, null);

        var exported = Encoding.UTF8.GetBytes(ScalaFile.Write(loaded.Tuning, "title", "description"));
        var again = TuningDocument.Parse("again.scl", exported).Cents;
        Target.Require(
            again.Zip(loaded.Tuning.Cents).All(pair => Math.Abs(pair.First - pair.Second) < Pitch.SameCents),
            "an exported scale reads back");
    }

    public static void Cues(byte[] input)
    {
        var parsed = CueFile.Parse("input.cues", TextFile.Decode(input));
        Target.Require(
            parsed.TrueForAll(cue => OscMessage.Parse(cue.Message, out _) is null), "a cue is a valid message");
        Target.Require(
            parsed.TrueForAll(cue => cue.Seconds is >= 0 and <= Cue.LatestSeconds), "a cue has a time within a day");
        var cues = new CueList("input.cues", parsed);
        var player = new CheckedInstrument();
        while (double.IsFinite(cues.NextSeconds))
        {
            cues.PlayNext(player.Instrument);
            player.Play(blocks: 1);
        }
    }

    public static void Song(byte[] input)
    {
        var song = MidiSong.Read(ScratchFiles.Save("input.mid", input));
        var times = song.Messages.ConvertAll(message => message.Seconds);
        Target.Require(times.Where(double.IsFinite).Order().SequenceEqual(times), "a song is in order of time");

        var score = new MidiScore("input.mid", song);
        var player = new CheckedInstrument();
        while (double.IsFinite(score.NextSeconds))
        {
            score.PlayNext(player.Instrument);
            player.Play(blocks: 1);
        }

        Target.Require(!player.Instrument.Synth.HoldsOnlyEndlessNotes, "a song leaves no note held");
    }

    public static void Table(byte[] input)
    {
        if (input is not [var choice, .. var contents])
            return;
        var column = Separators[choice % Separators.Length];
        var rows = TableFile.Parse(TextFile.Decode(contents), column, "\n");
        var again = TableFile.Format([.. rows], column, "\n");
        try
        {
            Target.Require(
                Json.Write(TableFile.Parse(again, column, "\n")) == Json.Write(rows), "a table reads back as written");
        }
        catch (InputException error)
        {
            Target.Require(false, $"a written table can be read, but: {error.Message}");
        }
    }

    public static void Sound(byte[] input)
    {
        var sound = SoundFile.Read(ScratchFiles.Save("input.sound", input));
        Target.Require(
            sound is { Frames: > 0, Rate: > 0 } && sound.Samples.All(float.IsFinite), "a sound can be played");
        Target.Require(
            sound.Sampler.LoopStart >= 0 && sound.Sampler.LoopEnd <= sound.Frames, "a loop lies within its sound");
    }

    public static void State(byte[] input)
    {
        var state = StateFile.Read(ScratchFiles.Save("input.json", input));
        var player = new CheckedInstrument();
        player.Instrument.Loader.Load(state, Origin.Server);
        player.Play(blocks: 2);
    }
}
