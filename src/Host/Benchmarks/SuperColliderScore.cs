using System.Buffers.Binary;
using System.Text;
using LiveScales.Osc;

namespace LiveScales.Host.Benchmarks;

/// <summary>
/// The choir as a score for <c>scsynth -N</c>: Saw into five BPF, EnvGen and Pan2. The definition is written
/// directly, in the form that sclang would optimise it to, so that the benchmark needs only the server.
/// </summary>
internal sealed class SuperColliderScore
{
    public const int FirstNode = 1000;

    private const byte ControlRate = 1;
    private const byte AudioRate = 2;
    private const int Multiply = 2;

    private readonly List<float> constants = [];
    private readonly List<byte> units = [];
    private int unitCount;

    public static byte[] Of(Choir choir, double seconds)
    {
        var notes = Enumerable.Range(0, choir.Voices).Select(voice => Note(choir, voice));
        byte[][] bundles =
        [
            OscPacket.Bundle(default, OscData.Message("/d_recv", [DefinitionOf(choir)])),
            .. notes.Select(note => OscPacket.Bundle(default, note)),
            OscPacket.Bundle(default(OscTime).Plus(seconds), OscData.Message("/c_set", 0, 0f)),
        ];
        return [.. bundles.SelectMany(bundle => Int32(bundle.Length).Concat(bundle))];
    }

    public static byte[] DefinitionOf(Choir choir) => new SuperColliderScore().Definition(choir);

    public static byte[] Note(Choir choir, int voice) => OscData.Message(
        "/s_new", "choir", FirstNode + voice, 0, 0, "freq", (float)choir.HzOf(voice), "pan", (float)Choir.PanOf(voice));

    private static byte[] Int32(int value) =>
        BitConverter.GetBytes(BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(value) : value);

    private static byte[] Int16(int value) => Int32(value)[2..];

    private static byte[] Float(float value) => Int32(BitConverter.SingleToInt32Bits(value));

    private static byte[] Name(string name) => [(byte)name.Length, .. Encoding.ASCII.GetBytes(name)];

    /// <summary>Version 2 of SuperCollider's synth definition file format.</summary>
    private byte[] Definition(Choir choir)
    {
        var controls = Unit("Control", ControlRate, outputs: 2, 0);
        var saw = Unit("Saw", AudioRate, 1, 0, controls);
        (int, int)? sum = null;
        for (var k = 0; k < Choir.Vowel.FrequenciesHz.Length; k++)
        {
            var hz = Choir.Vowel.FrequenciesHz[k];
            var gain = Choir.Vowel.Gain(k);
            var band = Unit("BPF", AudioRate, 1, 0, saw, Constant(hz), Constant(Choir.Vowel.BandwidthsHz[k] / hz));
            sum = sum is { } others ? Unit("MulAdd", AudioRate, 1, 0, band, Constant(gain), others)
                : gain == 1 ? band : Unit("BinaryOpUGen", AudioRate, 1, Multiply, band, Constant(gain));
        }

        // Gate, scale, bias, time scale and done action; then Env.asr as a start, a count, two nodes and two segments.
        double[] envelope = [1, choir.Amp, 0, 1, 2, 0, 2, 1, -99, 1, Choir.AttackSeconds, 1, 0,
            0, Choir.ReleaseSeconds, 1, 0];
        var level = Unit("EnvGen", ControlRate, 1, 0, Array.ConvertAll(envelope, Constant));
        var stereo = Unit("Pan2", AudioRate, 2, 0, sum!.Value, controls with { Output = 1 }, level);
        Unit("Out", AudioRate, 0, 0, Constant(0), stereo, stereo with { Output = 1 });

        return
        [
            .. "SCgf"u8, .. Int32(2), .. Int16(1), .. Name("choir"),
            .. Int32(constants.Count), .. constants.SelectMany(Float),
            .. Int32(2), .. Float(440), .. Float(0),
            .. Int32(2), .. Name("freq"), .. Int32(0), .. Name("pan"), .. Int32(1),
            .. Int32(unitCount), .. units, .. Int16(0),
        ];
    }

    private (int Unit, int Output) Constant(double value)
    {
        constants.Add((float)value);
        return (-1, constants.Count - 1);
    }

    private (int Unit, int Output) Unit(string name, byte rate, int outputs, int special,
        params (int Unit, int Output)[] inputs)
    {
        units.AddRange([.. Name(name), rate, .. Int32(inputs.Length), .. Int32(outputs), .. Int16(special)]);
        units.AddRange(inputs.SelectMany(input => Int32(input.Unit).Concat(Int32(input.Output))));
        units.AddRange(Enumerable.Repeat(rate, outputs));
        return (unitCount++, 0);
    }
}
