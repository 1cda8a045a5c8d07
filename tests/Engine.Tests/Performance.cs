using System.Globalization;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests;

/// <summary>
/// A performance posts commands to a synth and renders it, as a host and its audio callback would. Settings are
/// written as pairs of a name and a value, and each command is due at the time last given to <see cref="At"/>.
/// </summary>
internal sealed class Performance
{
    private readonly ModelRegistry models;
    private long frame;

    public Performance(
        int rate = 48000, int voices = 64, int? lanes = null, int channels = 2, ModelRegistry? models = null)
    {
        this.models = models ?? VoiceModels.Registry;
        Synth = new Synth(this.models, rate, voices, lanes, channels);
    }

    public Synth Synth { get; }

    /// <summary>Makes the map of an equal division, with the starting root and a degree on every step.</summary>
    public static PitchMap EqualDivision(int divisions)
    {
        var map = new PitchMap { Root = Math.Log2(StartingTuning.RootHz), Period = 1, DegreeCount = divisions };
        for (var key = 0; key < PitchMap.KeyCount; key++)
            map.Keys[key] = map.Root + (double)(key - StartingTuning.RootKey) / divisions;
        for (var step = 0; step < divisions; step++)
            map.Degrees[step] = (double)step / divisions;
        return map;
    }

    public NoteSettings Settings(string pairs)
    {
        var settings = new NoteSettings(models.Parameters);
        foreach (var pair in pairs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(2))
        {
            var parameter = models.Parameters.Find(pair[0]);
            Assert.NotNull(parameter);
            var choice = Array.IndexOf(parameter.Choices switch
            {
                ChoiceKind.Voices => models.Names,
                ChoiceKind.Vowels => FormantTable.VowelNames,
                _ => [],
            }, pair[1]);
            settings[parameter] = choice >= 0 ? choice : Number(pair[1]);
        }
        return settings;
    }

    public Performance At(double seconds) => AtFrame((long)Math.Round(seconds * Synth.SampleRate));

    public Performance AtFrame(long due)
    {
        frame = due;
        return this;
    }

    public Performance Post(Command command, long arrival = 0)
    {
        Assert.True(Synth.Commands.TryPost(command.At(frame, arrival)));
        Synth.Commands.Publish();
        return this;
    }

    public Performance Play(string note = "") => Post(Command.Play(Settings(note)));

    public Performance Set(string defaults) => Post(Command.SetDefaults(Settings(defaults)));

    public Performance SetNote(long id, string changes) => Post(Command.SetNote(id, Settings(changes)));

    public Performance Retune(int divisions) => Post(Command.Retune(PartSet.Main, EqualDivision(divisions), true));

    public Performance Change(SettingGroups which, EngineSettings settings) =>
        Post(Command.ChangeSettings(settings, which));

    public Performance Change(PartSettingGroups which, PartSettings settings, int part = PartSlots.Main) =>
        Post(Command.ChangePart(part, settings, which));

    /// <summary>Posts MIDI bytes for port 0, which may use running status.</summary>
    public Performance Midi(params int[] bytes)
    {
        var rest = new Queue<int>(bytes);
        var status = 0;
        while (rest.Count > 0)
        {
            if (rest.Peek() >= 0x80)
                status = rest.Dequeue();
            var first = status < MidiStatus.System ? rest.Dequeue() : 0;
            var hasSecond = (status & 0xF0) is not (MidiStatus.Program or MidiStatus.ChannelPressure or 0xF0);
            var second = hasSecond ? rest.Dequeue() : 0;
            Post(Command.ReceiveMidi(new MidiMessage(0, status, first, second)));
        }
        return this;
    }

    /// <summary>Defines envelope 1 by its starting level and its later nodes.</summary>
    public Performance DefineEnvelope(int releaseNode, int loopNode, double start, params Breakpoint[] nodes)
    {
        Post(Command.DefineBreakpoint(1, 0, new Breakpoint(start, 0)));
        for (var i = 0; i < nodes.Length; i++)
            Post(Command.DefineBreakpoint(1, i + 1, nodes[i]));
        return Post(Command.DefineEnvelope(1, nodes.Length + 1, releaseNode, loopNode));
    }

    /// <param name="seconds">How long to render.</param>
    /// <param name="blocks">The sizes of the callbacks, used in turn.</param>
    public Sound Render(double seconds, params int[] blocks)
    {
        var output = new AudioBuffer(Synth.Channels, (int)(seconds * Synth.SampleRate)).Block;
        var done = 0;
        for (var turn = 0; done < output.Frames; turn++)
        {
            var frames = Math.Min(blocks.Length == 0 ? 128 : blocks[turn % blocks.Length], output.Frames - done);
            Synth.Render(output.Slice(done, frames));
            done += frames;
        }
        return new Sound(output[0].ToArray(), output[1].ToArray(), Synth.SampleRate);
    }

    /// <summary>Renders blocks of 512 frames until the synth is idle.</summary>
    public Sound RenderToEnd()
    {
        List<float> left = [];
        List<float> right = [];
        var block = new AudioBuffer(Synth.Channels, 512).Block;
        do
        {
            Assert.True(Synth.Frame < 60 * Synth.SampleRate, "The sound never ends.");
            Synth.Render(block);
            left.AddRange(block[0]);
            right.AddRange(block[1]);
        }
        while (!Synth.IsIdle);
        return new Sound([.. left], [.. right], Synth.SampleRate);
    }

    /// <summary>A number that was interpolated into the text has the decimal mark of the machine's culture.</summary>
    private static double Number(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);
}
