using System.Buffers.Binary;
using System.Text;
using LiveScales.Osc;

namespace LiveScales.Benchmarks;

/// <summary>
/// This class writes a workload for SuperCollider: Saw into five BPF, EnvGen and Pan2. The definition is written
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

    /// <summary>Gives a score for <c>scsynth -N</c> that holds every voice for so many seconds.</summary>
    public static byte[] Of(VoiceWorkload workload, double seconds)
    {
        var notes = Enumerable.Range(0, workload.Voices).Select(voice => Note(workload, voice));
        byte[][] bundles =
        [
            OscPacket.Bundle(default, OscData.Message("/d_recv", [DefinitionOf(workload)])),
            .. notes.Select(note => OscPacket.Bundle(default, note)),
            OscPacket.Bundle(default(OscTime).Plus(seconds), OscData.Message("/c_set", 0, 0f)),
        ];
        return [.. bundles.SelectMany(bundle => Int32(bundle.Length).Concat(bundle))];
    }

    public static byte[] DefinitionOf(VoiceWorkload workload) => new SuperColliderScore().Definition(workload);

    /// <summary>Gives the message that starts one voice.</summary>
    public static byte[] Note(VoiceWorkload workload, int voice) => OscData.Message(
        "/s_new", "choir", FirstNode + voice, 0, 0,
        "freq", (float)workload.HzOf(voice), "pan", (float)VoiceWorkload.PanOf(voice));

    private static byte[] Int32(int value) =>
        BitConverter.GetBytes(BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(value) : value);

    private static byte[] Int16(int value) => Int32(value)[2..];

    private static byte[] Float(float value) => Int32(BitConverter.SingleToInt32Bits(value));

    private static byte[] Name(string name) => [(byte)name.Length, .. Encoding.ASCII.GetBytes(name)];

    /// <summary>Writes the synth in version 2 of SuperCollider's synth definition file format.</summary>
    private byte[] Definition(VoiceWorkload workload)
    {
        var controls = AddUnit("Control", ControlRate, outputs: 2, 0);
        var saw = AddUnit("Saw", AudioRate, 1, 0, controls);
        var bands = AddBands(saw);

        // Gate, scale, bias, time scale and done action; then Env.asr as a start, a count, two nodes and two segments.
        double[] envelope =
        [
            1, workload.Amp, 0, 1, 2, 0, 2, 1, -99,
            1, VoiceWorkload.AttackSeconds, 1, 0,
            0, VoiceWorkload.ReleaseSeconds, 1, 0,
        ];
        var level = AddUnit("EnvGen", ControlRate, 1, 0, Array.ConvertAll(envelope, Constant));
        var stereo = AddUnit("Pan2", AudioRate, 2, 0, bands, controls with { Output = 1 }, level);
        AddUnit("Out", AudioRate, 0, 0, Constant(0), stereo, stereo with { Output = 1 });

        return
        [
            .. "SCgf"u8, .. Int32(2), .. Int16(1), .. Name("choir"),
            .. Int32(constants.Count), .. constants.SelectMany(Float),
            .. Int32(2), .. Float(440), .. Float(0),
            .. Int32(2), .. Name("freq"), .. Int32(0), .. Name("pan"), .. Int32(1),
            .. Int32(unitCount), .. units, .. Int16(0),
        ];
    }

    /// <summary>Adds the vowel's band-pass filters, and gives their weighted sum.</summary>
    private (int Unit, int Output) AddBands((int Unit, int Output) source)
    {
        var vowel = VoiceWorkload.Vowel;
        (int Unit, int Output) sum = default;
        for (var formant = 0; formant < vowel.FrequenciesHz.Length; formant++)
        {
            var hz = vowel.FrequenciesHz[formant];
            var gain = vowel.Gain(formant);
            var relativeWidth = vowel.BandwidthsHz[formant] / hz;
            var band = AddUnit("BPF", AudioRate, 1, 0, source, Constant(hz), Constant(relativeWidth));
            if (formant > 0)
                sum = AddUnit("MulAdd", AudioRate, 1, 0, band, Constant(gain), sum);
            else if (gain == 1)
                sum = band;
            else
                sum = AddUnit("BinaryOpUGen", AudioRate, 1, Multiply, band, Constant(gain));
        }
        return sum;
    }

    private (int Unit, int Output) Constant(double value)
    {
        constants.Add((float)value);
        return (-1, constants.Count - 1);
    }

    private (int Unit, int Output) AddUnit(string name, byte rate, int outputs, int special,
        params (int Unit, int Output)[] inputs)
    {
        units.AddRange([.. Name(name), rate, .. Int32(inputs.Length), .. Int32(outputs), .. Int16(special)]);
        units.AddRange(inputs.SelectMany(input => Int32(input.Unit).Concat(Int32(input.Output))));
        units.AddRange(Enumerable.Repeat(rate, outputs));
        unitCount++;
        return (unitCount - 1, 0);
    }
}
