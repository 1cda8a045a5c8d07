using LiveScales.Audio.Outputs;
using LiveScales.Audio.RealTime;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Callback;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Serving;

/// <summary>Compiles the audio path before the device starts, so that the first note is as quick as the rest.</summary>
internal static class WarmUp
{
    private const int AnyRate = 48000;

    /// <summary>Compiling is most of the time from launch to sound, so it runs while the rest opens.</summary>
    public static Task Start() => Task.WhenAll(Task.Run(PlaySpareEngine), Task.Run(Precompile));

    /// <summary>These assemblies hold the engine, what listens to it, and the callback itself.</summary>
    private static void Precompile() => Precompiler.CompileAssemblies(
        typeof(Synth).Assembly, typeof(LiveInstrument).Assembly, typeof(AudioCallback).Assembly);

    /// <summary>
    /// Generic code, the kernel among it, is compiled only by running it; so a spare engine plays a little.
    /// </summary>
    private static void PlaySpareEngine()
    {
        var synth = new Synth(AnyRate, voices: 4);
        var instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 16);
        var audio = new AudioCallback(synth, new DeviceClock(AnyRate), new OutputTap());
        var buffer = new AudioBuffer(AudioBuffer.Stereo, 256);
        byte[][] messages =
        [
            OscData.Message("/tuning/adaptive", 1),
            OscData.Message("/keyboard/bend", 1, "degrees"),
            OscData.Message("/note/on", 64, 100, "midiOut", 1),
            OscData.Message("/midi/out", "mts"),
            OscData.Message("/midi/send", 0x90, 60, 100),
            OscData.Message("/note/on", 64, 100, "midiOut", 1),
            OscData.Message("/note/on", 60, 100, "breath", 0.1f, "vibrato", 20, "unison", 2),
            OscData.Message("/note/play", "degree", 2, "voice", "saw"),
            OscData.Message("/note/play", "freq", 440, "voice", "sine"),
            OscData.Message("/note/play", "voice", "loop", "reverb", 1, "delay", 1),
            OscData.Message("/reverb", 1, 0.5f),
            OscData.Message("/delay", 0.1f, 0.5f),
            // Building the catalogues on first use would keep every keyboard waiting for the instrument.
            OscData.Message("/tuning/name", "just"),
            OscData.Message("/scale/name", "dorian"),
            OscData.Message("/tuning/edo", 19),
            OscData.Message("/midi", 0xE0, 0, 100, 0xB0, 1, 64),
            OscData.Message("/note/off", 60),
            OscData.Message("/panic"),
            OscData.Message("/query/server/stats"),
            OscData.Message("/volume", 1),
        ];
        foreach (var message in messages)
        {
            instrument.Receive(OscPacket.Bundle(OscTime.Immediately, message), default);
            instrument.Tick();
            audio.ReceiveMidi(0, [0x90, 67, 100, 0x80, 67, 0, 0xF0, 0x7F, 0x7F, 8, 2, 0, 1, 67, 67, 1, 1, 0xF7]);
            audio.Render(new CallbackBlock { Output = buffer.Block, StartSeconds = SystemClock.Seconds });
        }
    }
}
