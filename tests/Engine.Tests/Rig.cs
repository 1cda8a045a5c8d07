using LiveScales.Engine.Commands;
using LiveScales.Engine.Notes;

namespace LiveScales.Engine.Tests;

/// <summary>Drives an engine directly, as an audio callback would.</summary>
internal static class Rig
{
    public static NoteSettings Settings(params (NoteParameter Parameter, double Value)[] values)
    {
        var settings = default(NoteSettings);
        foreach (var (parameter, value) in values)
            settings[parameter] = value;
        return settings;
    }

    public static Command Note(long frame, params (NoteParameter, double)[] values) => new(CommandKind.Play)
    {
        Frame = frame,
        Note = Settings(values),
    };

    public static Synth With(this Synth synth, params IEnumerable<Command> commands)
    {
        foreach (var command in commands)
            Assert.True(synth.Commands.TryPost(command));
        synth.Commands.Publish();
        return synth;
    }

    /// <param name="blocks">The sizes of the callbacks, used in turn.</param>
    public static Sound Play(this Synth synth, double seconds, params int[] blocks)
    {
        var frames = (int)(seconds * synth.SampleRate);
        var left = new float[frames];
        var right = new float[frames];
        for (int done = 0, turn = 0; done < frames; turn++)
        {
            var block = Math.Min(blocks.Length == 0 ? 128 : blocks[turn % blocks.Length], frames - done);
            synth.Render(left.AsSpan(done, block), right.AsSpan(done, block));
            done += block;
        }
        return new Sound(left, right, synth.SampleRate);
    }

    /// <summary>Notes of every voice that start, change and end at odd frames, with every kind of modulation.</summary>
    public static List<Command> Medley(int seed, Loops.SampleBuffer buffer)
    {
        var random = new Random(seed);
        var commands = new List<Command>
        {
            new(CommandKind.SetBuffer) { Payload = buffer },
            Command.Adjust(Setting.AdaptiveAmount, 1),
        };
        for (var id = 1; id <= 40; id++)
        {
            var frame = random.Next(12000);
            commands.Add(Note(
                frame, (NoteParameter.Id, id), (NoteParameter.Key, random.Next(30, 120)), (NoteParameter.Voice, id % 4),
                (NoteParameter.Vowel, random.Next(25)), (NoteParameter.Amp, 0.02),
                (NoteParameter.Pan, random.NextDouble() * 2 - 1),
                (NoteParameter.Dur, random.NextDouble() * 0.2), (NoteParameter.Release, 0.06),
                (NoteParameter.Vibrato, id % 3 * 20),
                (NoteParameter.Breath, id % 5 * 0.1), (NoteParameter.Reverb, id % 7 == 0 ? 0.5 : 0),
                    (NoteParameter.Delay, id % 9 == 0 ? 0.5 : 0)));
            commands.Add(new(CommandKind.SetNote)
            {
                Frame = frame + random.Next(3000),
                Id = id,
                Note = Settings((NoteParameter.Vowel, random.Next(25)), (NoteParameter.Detune, random.Next(-300, 300))),
            });
        }
        return commands;
    }

    public static Loops.SampleBuffer Recording()
    {
        var buffer = new Loops.SampleBuffer(1000, 2, 44100);
        for (var i = 0; i < buffer.Samples.Length; i++)
            buffer.Samples[i] = MathF.Sin(i * 0.02f);
        return buffer;
    }
}
