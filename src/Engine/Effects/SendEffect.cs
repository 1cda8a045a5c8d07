using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>A send effect runs only while it is fed or ringing, so it costs nothing when it is not used.</summary>
/// <param name="effect">The effect that is run.</param>
/// <param name="sampleRate">The sample rate in Hz.</param>
/// <param name="gapSeconds">The longest that the effect can fall silent and then be heard again.</param>
[AudioThread]
internal sealed class SendEffect(IEffect effect, int sampleRate, double gapSeconds)
{
    /// <summary>A tail counts as over when it is 120 dB down.</summary>
    private const float Inaudible = 1e-6f;

    private readonly AudioBuffer buffer = new(AudioBuffer.Stereo, Tick.Frames);
    private readonly int fadeFrames = sampleRate / 50;
    private readonly long gapFrames = (long)(gapSeconds * sampleRate);
    private readonly SettingFade levelFade = new(sampleRate);
    private long lastHeardFrame = long.MinValue / 2;
    private int fadeFramesLeft;
    private float oldLevel = 1;
    private float level = 1;

    public bool IsRinging(long now) => Tick.Start(now) <= lastHeardFrame + gapFrames;

    /// <summary>Sets the gain of the return. A tail that is turned down to nothing still dies in its time.</summary>
    public void SetLevel(long now, float newLevel)
    {
        oldLevel = IsRinging(now) ? LevelAt(now) : newLevel;
        level = newLevel;
        levelFade.Start(now);
    }

    /// <summary>Fades what is ringing, and then forgets it.</summary>
    public void Silence(long now)
    {
        if (fadeFramesLeft == 0 && IsRinging(now))
            fadeFramesLeft = fadeFrames;
    }

    /// <summary>Adds the effect of a bus to a stereo block of at most a tick.</summary>
    public void Process(long now, Bus input, AudioBlock output)
    {
        if (!input.IsUsed && !IsRinging(now))
            return;
        var done = 0;
        while (done < output.Frames)
        {
            // A fade's last frame ends a piece, so that the effect is reset at the same frame with any block size.
            var frames = output.Frames - done;
            if (fadeFramesLeft > 0)
                frames = Math.Min(frames, fadeFramesLeft);
            var piece = buffer.First(frames);
            if (input.IsUsed)
                CopyFinite(input.First(output.Frames).Slice(done, frames), piece);
            else
                piece.Clear();
            effect.Process(now + done, piece);
            if (input.IsUsed || IsAudible(piece))
                lastHeardFrame = Tick.End(now);
            AddTo(output.Slice(done, frames), piece, now + done);
            AdvanceFade(frames);
            done += frames;
        }
    }

    /// <summary>Leaves out any value that is not finite, which would circle in the effect for ever.</summary>
    private static void CopyFinite(AudioBlock input, AudioBlock piece)
    {
        for (var channel = 0; channel < AudioBuffer.Stereo; channel++)
        {
            var source = input[channel];
            var destination = piece[channel];
            for (var i = 0; i < source.Length; i++)
                destination[i] = Math.Abs(source[i]) < 1e9f ? source[i] : 0;
        }
    }

    private static bool IsAudible(AudioBlock piece)
    {
        var left = piece[0];
        var right = piece[1];
        for (var i = 0; i < piece.Frames; i++)
        {
            if (Math.Abs(left[i]) + Math.Abs(right[i]) > Inaudible)
                return true;
        }
        return false;
    }

    private float LevelAt(long frame) => float.Lerp(level, oldLevel, levelFade.OldShareAt(frame));

    private void AddTo(AudioBlock output, AudioBlock piece, long now)
    {
        for (var channel = 0; channel < AudioBuffer.Stereo; channel++)
        {
            var source = piece[channel];
            var destination = output[channel];
            for (var i = 0; i < destination.Length; i++)
            {
                var gain = fadeFramesLeft > 0 ? (float)(fadeFramesLeft - i - 1) / fadeFrames : 1;
                destination[i] += gain * LevelAt(now + i) * source[i];
            }
        }
    }

    private void AdvanceFade(int frames)
    {
        if (fadeFramesLeft == 0)
            return;
        fadeFramesLeft -= frames;
        if (fadeFramesLeft == 0)
            effect.Reset();
    }
}
