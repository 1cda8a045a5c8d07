using System.Diagnostics;
using LiveScales.Benchmarks;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;

namespace LiveScales.Bench.Voices;

/// <summary>Times engines in this process, which is steadier than timing whole renders.</summary>
internal static class EngineTimer
{
    private const int BlockFrames = 480;

    /// <summary>Makes an engine that has been sent some cues, whatever their times.</summary>
    public static Synth Playing(string cues, int voices, int channels = AudioBuffer.Stereo)
    {
        var synth = new Synth(VoiceWorkload.Rate, voices, channels: channels);
        var instrument = new LiveInstrument(synth, new SimulatedClock(synth));
        foreach (var cue in CueFile.Parse("voices.cues", cues))
        {
            instrument.Submit(OscMessage.From(cue.Message), Origin.Local);
            synth.Drain();
        }

        return synth;
    }

    /// <summary>
    /// Gives each engine's seconds of work for a second of sound. The engines take short turns, so that a slow spell
    /// falls on all alike, and the best turn counts.
    /// </summary>
    public static double[] LoadsOf(Synth[] synths, int rounds, int blocksInTurn)
    {
        var loads = Array.ConvertAll(synths, _ => double.PositiveInfinity);
        for (var round = 0; round < rounds; round++)
        {
            for (var index = 0; index < synths.Length; index++)
                loads[index] = Math.Min(loads[index], LoadOf(synths[index], blocksInTurn));
        }

        return loads;
    }

    private static double LoadOf(Synth synth, int blocks)
    {
        var buffer = new AudioBuffer(synth.Channels, BlockFrames);
        var watch = Stopwatch.StartNew();
        for (var block = 0; block < blocks; block++)
            synth.Render(buffer.Block);

        return watch.Elapsed.TotalSeconds * VoiceWorkload.Rate / (blocks * BlockFrames);
    }
}
