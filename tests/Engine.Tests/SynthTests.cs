using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Lyrics;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Tests;

public class SynthTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Block_size_changes_no_sample(int seed)
    {
        using var buffer = Medley.StereoRecording();
        Sound Render(params int[] blocks) => new Performance(voices: 16).PlayMedley(seed, buffer).Render(0.7, blocks);
        var usual = Render(128);

        Assert.All([Render(1), Render(37, 5, 1000), Render(33600)], other =>
        {
            Assert.Equal(usual.Left, other.Left);
            Assert.Equal(usual.Right, other.Right);
        });
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(44100)]
    [InlineData(48000)]
    [InlineData(96000)]
    [InlineData(192000)]
    public void Extreme_parameters_give_finite_output_within_full_scale(int rate)
    {
        var random = new Random(rate);
        using var buffer = Medley.StereoRecording();
        var loudest = 0.0;
        for (var trial = 0; trial < 12; trial++)
        {
            var performance = new Performance(rate, voices: 16).Post(Command.SetBuffer(0, buffer));
            for (var note = 0; note < 8; note++)
            {
                performance.AtFrame(random.Next(500)).Post(Command.Play(Extremes(random)));
                performance.AtFrame(random.Next(1000, 3000)).Post(Command.SetNote(1, Extremes(random)));
            }
            performance.AtFrame(4000).Post(Command.Panic());

            var sound = performance.Render(4000.0 / rate + 0.05, 1, 17, 333);

            Assert.All(sound.Left.Concat(sound.Right),
                sample => Assert.True(sample == 0 || (float.IsNormal(sample) && Math.Abs(sample) <= 1)));
            Assert.Equal(0, performance.Synth.Voices);
            loudest = Math.Max(loudest, sound.Peak);
        }
        Assert.True(loudest > 0.5);
    }

    [Fact]
    public void No_model_and_no_command_allocates_on_the_audio_thread()
    {
        // The first run loads types and fills the runtime's caches, as a server's rehearsal does.
        BytesAllocatedByEveryCommand(seed: 1);

        Assert.Equal(0, BytesAllocatedByEveryCommand(seed: 2));
    }

    [Fact]
    public void Posting_a_note_allocates_nothing()
    {
        var performance = new Performance();
        var note = performance.Settings("key 60 amp 0.2");
        var queue = performance.Synth.Commands;
        queue.TryPost(Command.Play(note));

        Assert.Equal(0, Allocation.Of(() => queue.TryPost(Command.Play(note).At(5))));
    }

    [Fact]
    public void The_mix_goes_to_the_first_pair_and_the_other_channels_are_overwritten_with_silence()
    {
        const string Note = "freq 440 pan 0.5 amp 3 reverb 0.3";
        var stereo = new Performance().Play(Note).Render(0.1);
        var synth = new Performance(channels: 6).Play(Note).Synth;
        var block = new AudioBuffer(6, 4800).Block;
        for (var channel = 0; channel < block.Channels; channel++)
            block[channel].Fill(5);

        synth.Render(block);

        Assert.Equal(stereo.Left, block[0].ToArray());
        Assert.Equal(stereo.Right, block[1].ToArray());
        for (var channel = 2; channel < block.Channels; channel++)
        {
            Assert.False(block[channel].ContainsAnyExcept(0));
            Assert.Equal(0, synth.PeakOf(channel));
        }
        Assert.InRange(synth.PeakOf(0), 0.1, 0.7 * synth.PeakOf(1));
        Assert.InRange(synth.LimiterGain, 0.01, 0.9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(AudioBuffer.MostChannels + 1)]
    public void A_number_of_channels_out_of_range_is_refused(int channels) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Synth(48000, channels: channels));

    [Fact]
    public void Held_pitches_name_each_held_note_once_and_fit_the_room_given()
    {
        var performance = new Performance().Play("freq 100 unison 4").Play("freq 200").Play("freq 300 dur 0.01");
        performance.Render(0.05);
        var hz = new double[8];

        Assert.Equal(2, performance.Synth.HeldPitches(PartSlots.Main, hz));
        Assert.Equal([100, 200], hz[..2].Select(each => Math.Round(each, 6)).Order());
        Assert.Equal(1, performance.Synth.HeldPitches(PartSlots.Main, hz.AsSpan(0, 1)));
    }

    [Fact]
    public void It_holds_only_endless_notes_once_the_timed_ones_have_been_released()
    {
        var performance = new Performance().Play("id 1 dur 0").Play("dur 0.1");

        performance.Render(0.05);
        Assert.False(performance.Synth.HoldsOnlyEndlessNotes);
        performance.Render(0.1);
        Assert.True(performance.Synth.HoldsOnlyEndlessNotes);
        performance.Post(Command.ReleaseAll()).Render(0.01);
        Assert.False(performance.Synth.HoldsOnlyEndlessNotes);
    }

    private static NoteSettings Extremes(Random random)
    {
        var settings = NoteParameters.NewSettings();
        foreach (var parameter in NoteParameters.All.OrderBy(_ => random.Next()).Take(12))
        {
            double[] values = [parameter.Min, parameter.Max, Math.Max(parameter.Min, 1e-40), parameter.Default];
            if (parameter != CommonParameters.Unison)
                settings[parameter] = values[random.Next(values.Length)];
        }
        settings[CommonParameters.Voice] = random.Next(VoiceModels.Names.Length);
        settings[CommonParameters.Id] = 1;
        return settings;
    }

    private static long BytesAllocatedByEveryCommand(int seed)
    {
        using var buffer = Medley.StereoRecording();
        var performance = new Performance(voices: 8, channels: 4).PlayMedley(seed, buffer);
        var settings = new EngineSettings
        {
            Delay = new(1.9, 0.5, Beats: 1),
            Reverb = new(9, 0.1),
        };
        var part = new PartSettings
        {
            MpeChannels = 3,
            MappedControllers = 1 << 7,
            FollowsTuning = true,
            Mix = new(Level: 0.5, IsSoloed: true, FirstChannel: 2),
            Zone = KeyZone.Whole,
        };
        var line = new LyricLine();
        line.Resize(2);
        line[0] = new([Phoneme.L, Phoneme.A]);
        line[1] = new([Phoneme.M, Phoneme.I]);
        Command[] commands =
        [
            Command.DefineBreakpoint(1, 1, new Breakpoint(1, 0.01, -4)),
            Command.DefineEnvelope(1, nodes: 2, releaseNode: 1, loopNode: 0),
            Command.Play(performance.Settings("id 99 unison 3 levelEnv 1 vowelEnv 1 pitchEnv 1 cut 1")),
            Command.Play(performance.Settings("midiOut 1")),
            Command.SetNote(99, NoteParameters.NewDefaults()),
            Command.SetDefaults(performance.Settings("level 0.5 freq 9000")),
            Command.ChangeSettings(settings, Enum.GetValues<SettingGroups>().Aggregate((all, one) => all | one)),
            Command.SetTempo(0.3),
            Command.AddPart(1, seed: 5),
            Command.ChangePart(1, part, PartSettingGroups.All),
            Command.Play(performance.Settings("part 1")),
            Command.RenewParts(),
            Command.Play(performance.Settings("part 1")),
            Command.RemovePart(1, releasesNotes: true),
            Command.SilenceParts(PartSet.Of(1)),
            Command.ReceiveMidi(new(0, 0x91, 60, 100), performance.Settings("pan 1")),
            Command.ReceiveMidi(new(0, 0xE1, 0, 0)),
            Command.ReceiveMidi(new(0, 0xB1, 74, 99)),
            Command.SendMidi([0xF8]),
            Command.Retune(PartSet.Main, Performance.EqualDivision(19), forgetsRetunedKeys: true),
            Command.RetuneKey(new(60, 0xFFFF, 8.1, MovesSoundingNotes: true)),
            Command.RetuneKey(new(61, 0xFFFF, 8.1, MovesSoundingNotes: true) { Program = new(0, 1) }),
            Command.ForgetRetunedKeys(port: 0, PartSlots.Main),
            Command.SetTuningOffset(new(0, 0xFFFF, Engine.Pitch.TuningOffset.DetuneHz, 3)),
            Command.DefineVowel(VowelTable.Presets, new VowelTable().At(3, 0, 0)),
            Command.DefineLyric(1, new([Phoneme.S, Phoneme.T, Phoneme.Price, Phoneme.Y, Phoneme.L])),
            Command.Play(performance.Settings("voice singer lyric 1 unison 3")).AsPreviewOf(20000),
            Command.Play(performance.Settings("voice singer lyric 1 dur 0.01")),
            Command.StartLyrics(PartSlots.Main, line),
            Command.GoInLyrics(PartSlots.Main, place: 1),
            Command.StepInLyrics(PartSlots.Main, steps: -1),
            Command.Play(performance.Settings("voice singer id 98 dur 0")),
            Command.ReleaseNote(98, seconds: null),
            Command.RetriggerNote(98),
            Command.SetBuffer(0, null),
            Command.FadeBuffer(buffer, retires: true),
            Command.ReleaseNote(99, 0.1),
            Command.ReleaseAll(),
            Command.Panic(),
        ];
        Assert.Equal(Enum.GetValues<CommandKind>(), commands.Select(command => command.Kind).Distinct().Order());
        for (var i = 0; i < commands.Length; i++)
            performance.AtFrame(9000 + 401 * i).Post(commands[i]);
        var output = new AudioBuffer(4, 128);
        var pitches = new double[4];

        return Allocation.Of(() =>
        {
            for (var block = 0; block < 165; block++)
            {
                performance.Synth.Render(output.Block);
                performance.Synth.HeldPitches(PartSlots.Main, pitches);
                if (block != 50)
                    continue;
                performance.Synth.Schedule(commands[2]);
                performance.Synth.Shed(2);
            }
        });
    }
}
