using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Models;

/// <summary>A model that the engine has never heard of is given all that the built-in ones are.</summary>
public class OutsideModelTests
{
    private static readonly ModelRegistry Registry = new(
        [.. VoiceModels.Registry.Definitions, new("octaves", () => new OctavesModel(), typeof(OctavesParameters))]);

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(16)]
    public void It_has_its_own_parameter_and_the_shared_pitch_level_and_pan(int lanes)
    {
        var sound = new Performance(lanes: lanes, models: Registry)
            .Play("voice octaves key 67 amp 0.4 pan -1 upperOctave 0.25 dur 2").At(1).Retune(19).Render(2);

        sound.From(0.1, 0.9).HasPitches(0.01, Sound.StepHz(7), Sound.StepHz(19));
        Assert.Equal(0.4, sound.From(1.1).AmplitudeAt(Sound.StepHz(7, 19)), 1e-4);
        Assert.Equal(0.1, sound.From(1.1).AmplitudeAt(Sound.StepHz(26, 19)), 1e-4);
        Assert.Equal(0, sound.Right.Max());
        Assert.Equal("octaves", OctavesParameters.UpperOctave.Model);
    }

    [Fact]
    public void A_change_takes_the_time_that_its_parameter_declares()
    {
        var sound = new Performance(models: Registry)
            .Play("voice octaves freq 2000 amp 0.4 pan -1").At(0.2).Set("upperOctave 1").Render(1);

        Assert.Equal(0.2, sound.From(0.445, 0.455).AmplitudeAt(4000), 0.002);
        Assert.Equal(0.4, sound.From(0.71, 0.9).AmplitudeAt(4000), 1e-4);
    }

    [Fact]
    public void A_held_note_can_change_to_it_and_be_stolen_from_it()
    {
        var sound = new Performance(voices: 1, models: Registry)
            .Play("id 1 voice sine freq 100 upperOctave 1").At(0.2).SetNote(1, "voice octaves")
            .At(0.6).Play("voice sine freq 330").Render(1);

        sound.From(0.3, 0.6).HasPitches(0.01, 100, 200);
        Assert.InRange(sound.From(0.65).AmplitudeAt(100), 0, 1e-5);
    }

    [Fact]
    public void Its_kernel_is_called_once_a_tick_for_each_group_of_its_own_voices_alone()
    {
        var performance = new Performance(lanes: 4, models: Registry);
        for (var note = 0; note < 15; note++)
            performance.Play(note % 3 == 0 ? "voice octaves" : "voice formant");

        performance.Render(0.1);

        var model = performance.Synth.Sounding.ToArray().Select(voice => voice.Model).OfType<OctavesModel>().First();
        Assert.Equal(Enumerable.Repeat<int[]>([4, 1], 4800 / Tick.Frames).SelectMany(tick => tick), model.GroupSizes);
    }

    private static class OctavesParameters
    {
        public static readonly NoteParameter UpperOctave = new(0, 0, 1, "The level of the octave above.")
        { Unit = ParameterUnit.Gain, Smoothing = new(0.5) };
    }

    /// <summary>This model plays a sine, and another an octave above it.</summary>
    private sealed class OctavesModel() : VoiceModel(new LaneLayout(ramps: 1, end: UpperLevel + RampRows.Count))
    {
        public const Row UpperLevel = Row.FirstOfModel;

        /// <summary>The kernel notes here how many voices each of its calls was for.</summary>
        public List<int> GroupSizes { get; } = [];

        public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new OctavesKernel<T>(GroupSizes);

        public override void Start(ModelVoice voice) => SendUpperLevel(voice, frames: 0);

        public override void Change(ModelVoice voice, NoteParameter parameter)
        {
            if (parameter == OctavesParameters.UpperOctave)
                SendUpperLevel(voice, voice.SmoothingFrames(parameter));
        }

        private static void SendUpperLevel(ModelVoice voice, long frames) =>
            voice.Lane.RampTo(UpperLevel, voice.Settings[OctavesParameters.UpperOctave], voice.Now, frames);
    }

    private sealed unsafe class OctavesKernel<T>(List<int> groupSizes) : VoiceKernel<T> where T : unmanaged, ILanes<T>
    {
        public override KernelResult Render(in GroupRun<T> run)
        {
            groupSizes.Add(run.Voices.Length);
            var upper = run.Group.RampAt(OctavesModel.UpperLevel, T.FromBits(-run.TickEnd));
            var phase = run.Group[Row.Phase];
            for (var i = 0; i < run.Frames; i++)
            {
                run.Wave[i] = Oscillators<T>.SineAt(phase) + upper * Oscillators<T>.SineAt(T.AddBits(phase, phase));
                phase = T.AddBits(phase, run.Group[Row.Step]);
            }
            return KernelResult.WaveToMix;
        }
    }
}
