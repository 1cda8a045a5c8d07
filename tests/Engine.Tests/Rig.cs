using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests;

/// <summary>Drives an engine directly, as an audio callback would.</summary>
internal static class Rig
{
    public static NoteSettings Settings(params (NoteParameter Parameter, double Value)[] values)
    {
        var settings = NoteParameters.NewSettings();
        foreach (var (parameter, value) in values)
            settings[parameter] = value;
        return settings;
    }

    public static Command Note(long frame, params (NoteParameter, double)[] values) =>
        Command.Play(Settings(values)).At(frame);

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
        var output = new AudioBuffer(synth.Channels, frames).Block;
        for (int done = 0, turn = 0; done < frames; turn++)
        {
            var block = Math.Min(blocks.Length == 0 ? 128 : blocks[turn % blocks.Length], frames - done);
            synth.Render(output.Slice(done, block));
            done += block;
        }
        return new Sound(output[0].ToArray(), output[1].ToArray(), synth.SampleRate);
    }

    /// <summary>Notes of every voice that start, change and end at odd frames, with every kind of modulation.</summary>
    public static List<Command> Medley(int seed, SampleBuffer buffer)
    {
        var random = new Random(seed);
        var commands = new List<Command>
        {
            Command.SetBuffer(0, buffer),
            Command.ChangeSettings(new() { Adaptive = new(1, 5, 5) }, SettingGroups.Adaptive),
        };
        for (var id = 1; id <= 40; id++)
        {
            var frame = random.Next(12000);
            commands.Add(Note(
                frame, (CommonParameters.Id, id), (CommonParameters.Key, random.Next(30, 120)), (CommonParameters.Voice, id % 4),
                (FormantParameters.Vowel, random.Next(25)), (CommonParameters.Amp, 0.02),
                (CommonParameters.Pan, random.NextDouble() * 2 - 1),
                (CommonParameters.Dur, random.NextDouble() * 0.2), (CommonParameters.Release, 0.06),
                (CommonParameters.Vibrato, id % 3 * 20),
                (FormantParameters.Breath, id % 5 * 0.1), (CommonParameters.Reverb, id % 7 == 0 ? 0.5 : 0),
                    (CommonParameters.Delay, id % 9 == 0 ? 0.5 : 0)));
            var at = frame + random.Next(3000);
            var changes = Settings(
                (FormantParameters.Vowel, random.Next(25)), (CommonParameters.Detune, random.Next(-300, 300)));
            commands.Add(Command.SetNote(id, changes).At(at));
        }
        return commands;
    }

    public static SampleBuffer Recording()
    {
        var buffer = new SampleBuffer(1000, 2, 44100);
        for (var i = 0; i < buffer.Samples.Length; i++)
            buffer.Samples[i] = MathF.Sin(i * 0.02f);
        return buffer;
    }
}
