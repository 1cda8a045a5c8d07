using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>The loop voice plays a recording. It is scalar: each lane holds a <see cref="LoopPlayer"/>.</summary>
internal sealed class LoopModel() : VoiceModel(new LaneLayout(stateBytes: Unsafe.SizeOf<LoopPlayer>()))
{
    /// <summary>Each slot holds the recording that <c>buffer</c> chooses by its number, or null.</summary>
    public SampleBuffer?[] Buffers { [AudioThread] get; } = new SampleBuffer?[SampleBuffer.Slots];

    /// <summary>Gives the player in the lane of a voice that this model is playing.</summary>
    [AudioThread]
    public static ref LoopPlayer PlayerOf(ModelVoice voice) => ref voice.Lane.State<LoopPlayer>();

    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new LoopKernel<T>();

    [AudioThread]
    public override int ChannelsOf(NoteSettings note) => BufferOf(note)?.Channels ?? 1;

    /// <summary>A note that is already fading must not take up a buffer that may be on its way out.</summary>
    [AudioThread]
    public override void Start(ModelVoice voice)
    {
        var buffer = BufferOf(voice.Settings);
        if (buffer is not null && voice.Phase < VoicePhase.Fading)
            PlayerOf(voice).Start(buffer.ViewOf(voice.Channel), voice.Settings);
    }

    [AudioThread]
    public override void Change(ModelVoice voice, NoteParameter parameter)
    {
        if (parameter == LoopParameters.Buffer)
            voice.RestartModel(voice.SmoothingFrames(parameter));
        else if (parameter == LoopParameters.Rate && voice.Settings[parameter] == 0)
            voice.RequestUpdate(voice.Now);
        else if (LoopPlayer.Follows(parameter))
            PlayerOf(voice).Follow(voice.Settings, isHeld: voice.Phase == VoicePhase.Held);
    }

    /// <summary>A release closes the gate, but a note that is cut short goes on looping while it fades.</summary>
    [AudioThread]
    public override void Release(ModelVoice voice, bool isCutShort) =>
        PlayerOf(voice).Follow(voice.Settings, isHeld: isCutShort);

    /// <summary>The recording starts again, since the release may have left its loop behind.</summary>
    [AudioThread]
    public override void Retrigger(ModelVoice voice) =>
        voice.RestartModel(voice.SmoothingFrames(LoopParameters.Buffer));

    /// <summary>A one-shot that has no sound or stands still would never end, so it takes its release.</summary>
    [AudioThread]
    public override bool OutlastsRelease(ModelVoice voice) => voice.Settings[LoopParameters.OneShot] != 0
        && voice.Settings[LoopParameters.Rate] != 0
        && PlayerOf(voice).Source.Exists;

    [AudioThread]
    public override bool HasEnded(ModelVoice voice) => PlayerOf(voice).IsDone;

    [AudioThread]
    private SampleBuffer? BufferOf(NoteSettings note) => Buffers[(int)note[LoopParameters.Buffer]];
}
