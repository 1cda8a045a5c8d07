using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// This applies the master volume, and a limiter that keeps any chord within full scale. One gain covers all channels,
/// so the image never shifts. It does not look ahead, so it adds no delay, and below its knee it changes no sample.
/// </summary>
[AudioThread]
internal sealed class MasterLimiter(int sampleRate, int channels, double startingVolume)
{
    private const float Knee = 0.9f;
    private const float Ceiling = 0.999f;

    /// <summary>This level is far below hearing, and far above the subnormal numbers that slow what follows.</summary>
    private const float Silence = 1e-20f;

    /// <summary>A block of any length is taken in pieces of this many frames.</summary>
    private const int PieceFrames = 128;

    // The hold outlasts a period of the lowest note, or the gain would follow the waveform and distort it.
    private readonly int holdFrames = sampleRate / 20;
    private readonly float recovery = MathF.Exp(-1 / (0.25f * sampleRate));
    private readonly double volumeEasing = 1 - Math.Exp(-1 / (0.01 * sampleRate));
    private readonly float[] meters = new float[channels];
    private readonly float[] gains = new float[PieceFrames];
    private double volume = startingVolume;
    private double targetVolume = startingVolume;
    private float heldPeak;
    private int holdFramesLeft;

    /// <summary>The limiter now applies this gain to keep within full scale. It is 1 at normal levels.</summary>
    public float Gain => heldPeak <= Knee ? 1 : Compress(heldPeak) / heldPeak;

    /// <summary>Gives a channel's loudest recent sample, which falls slowly. A channel that it lacks gives 0.</summary>
    public float PeakOf(int channel) => (uint)channel < (uint)meters.Length ? meters[channel] : 0;

    public void SetVolume(double target, bool atOnce)
    {
        targetVolume = target;
        if (atOnce)
            volume = target;
    }

    /// <summary>Finishes a block. Its stems, if it has any, are given the volume and are not limited.</summary>
    public void Process(AudioBlock block, AudioBlock stems = default)
    {
        for (var done = 0; done < block.Frames; done += PieceFrames)
        {
            var piece = block.Slice(done, Math.Min(PieceFrames, block.Frames - done));
            PlanVolume(piece.Frames);
            ApplyVolume(stems.Slice(done, piece.Frames));
            var peak = ApplyVolume(piece);
            if (peak > Knee || heldPeak > Knee)
                ApplyLimit(piece);
            UpdateMeters(piece);
        }
    }

    /// <summary>The curve leaves the knee with slope 1, and nears the ceiling without a corner.</summary>
    private static float Compress(float level) =>
        Knee + (Ceiling - Knee) * (level - Knee) / (level - Knee + (Ceiling - Knee));

    private static float ZeroIfUnusable(float sample) => Math.Abs(sample) is > Silence and < 1e20f ? sample : 0;

    private void PlanVolume(int frames)
    {
        var volumes = gains.AsSpan(0, frames);
        if (volume == targetVolume)
        {
            volumes.Fill((float)volume);
        }
        else
        {
            foreach (ref var gain in volumes)
                gain = NextVolume();
        }
    }

    /// <summary>Applies the planned volume, and gives the loudest sample that results.</summary>
    private float ApplyVolume(AudioBlock piece)
    {
        var volumes = gains.AsSpan(0, piece.Frames);
        var peak = 0f;
        for (var channel = 0; channel < piece.Channels; channel++)
        {
            var samples = piece[channel];
            for (var i = 0; i < samples.Length; i++)
            {
                var sample = ZeroIfUnusable(samples[i] * volumes[i]);
                samples[i] = sample;
                peak = float.MaxNative(peak, Math.Abs(sample));
            }
        }
        return peak;
    }

    private float NextVolume()
    {
        if (Math.Abs(targetVolume - volume) < 1e-6)
            volume = targetVolume;
        else
            volume += (targetVolume - volume) * volumeEasing;
        return (float)volume;
    }

    private void ApplyLimit(AudioBlock piece)
    {
        for (var i = 0; i < piece.Frames; i++)
        {
            var loudest = 0f;
            for (var channel = 0; channel < piece.Channels; channel++)
                loudest = float.MaxNative(loudest, Math.Abs(piece[channel][i]));
            FollowPeak(loudest);
            gains[i] = Gain;
        }
        for (var channel = 0; channel < piece.Channels; channel++)
        {
            var samples = piece[channel];
            for (var i = 0; i < samples.Length; i++)
                samples[i] *= gains[i];
        }
    }

    private void FollowPeak(float level)
    {
        if (level > Knee && level >= 0.99f * heldPeak)
        {
            heldPeak = float.MaxNative(heldPeak, level);
            holdFramesLeft = holdFrames;
        }
        else if (holdFramesLeft > 0)
        {
            holdFramesLeft--;
        }
        else if (heldPeak > Knee)
        {
            heldPeak = float.MaxNative(heldPeak * recovery, level);
        }
    }

    private void UpdateMeters(AudioBlock piece)
    {
        for (var channel = 0; channel < Math.Min(piece.Channels, meters.Length); channel++)
        {
            var level = meters[channel];
            foreach (var sample in piece[channel])
                level = float.MaxNative(level * recovery, Math.Abs(sample));
            meters[channel] = ZeroIfUnusable(level);
        }
    }
}
