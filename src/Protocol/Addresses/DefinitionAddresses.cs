using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that define vowels and envelopes of the user's own.</summary>
internal static class DefinitionAddresses
{
    private const int LongestName = 64;
    private const int ValuesPerNode = 3;
    private const double SteepestCurve = 100;

    public static readonly ControlAddress DefineVowel = new("/formant/set",
        "Defines a vowel of your own, for `vowel NAME`. Notes that are singing it follow.",
        "hum 250 1100 2200 3300 4400 1 0.05 0.02 0.01 0 0.2 0.1 0.1 0.1 0.1",
        Argument.Text("NAME", "Any name but a preset's."),
        Argument.Number("VALUE", 0, 20000,
            "As `formant/get` gives them: five frequencies in Hz, five gains, five bandwidths over frequency.")
            .Many(FormantSet.Length))
    {
        ChangeState = SetVowel,
        SavedArguments = state => ArgumentsOfAll(state.Vowels, ArgumentsOf),
    };

    public static readonly ControlAddress DefineEnvelope = new("/envelope/set",
        "Defines a breakpoint envelope, for `levelEnv`, `vowelEnv` or `pitchEnv`. Notes that use it follow.",
        "swell 2 -1 0 1 0.5 2 0.6 1 -4 0 0.8 -4",
        Argument.Text("NAME", "Any name but `none`."),
        Argument.Whole("RELEASE_NODE", Envelope.NoNode, Envelope.MostNodes - 1,
            "Where it waits while the note is held, from 0; -1 for nowhere."),
        Argument.Whole("LOOP_NODE", Envelope.NoNode, Envelope.MostNodes - 1,
            "Where it goes on from instead of waiting; -1 for no loop."),
        Argument.Number("VALUE", -24000, 24000,
            "The level at node 0, then LEVEL SECONDS CURVE for each later node. "
            + "A curve of 0 is straight, and below 0 starts fast.")
            .Many(1 + ValuesPerNode * (Envelope.MostNodes - 1)))
    {
        ChangeState = SetEnvelope,
        SavedArguments = state => ArgumentsOfAll(state.Envelopes, ArgumentsOf),
    };

    private static void SetVowel(Request request, InstrumentState state)
    {
        if (request.List.Length != FormantSet.Length)
        {
            request.Fail(
                $"expected {FormantSet.Length} values (five frequencies, gains and relative bandwidths), "
                + $"not {request.List.Length}");
            return;
        }
        var vowel = default(VowelDefinition);
        request.List.CopyTo(vowel);
        var isAudible = false;
        for (var formant = 0; formant < VowelDefinition.Formants; formant++)
        {
            isAudible |= vowel.Gain(formant) > 0;
            if (vowel.CentreHz(formant) < 20 || vowel.RelativeBandwidth(formant) is < 0.001 or > 2)
            {
                request.Fail(
                    $"formant {formant + 1} needs a frequency of at least 20 Hz, "
                    + $"and a relative bandwidth from 0.001 to 2");
            }
        }
        if (!isAudible)
            request.Fail("at least one gain must be above 0");
        Define(request, state, state.Vowels, vowel);
    }

    private static void SetEnvelope(Request request, InstrumentState state)
    {
        var values = request.List;
        var envelope = new EnvelopeDefinition
        {
            NodeCount = 1 + values.Length / ValuesPerNode,
            ReleaseNode = (int)request[1],
            LoopNode = (int)request[2],
        };
        if (values.Length % ValuesPerNode != 1)
            request.Fail("expected a first level, then LEVEL SECONDS CURVE for each node");
        else if (envelope.ReleaseNode >= envelope.NodeCount)
            request.Fail($"RELEASE_NODE is {envelope.ReleaseNode}, but the last node is {envelope.NodeCount - 1}");
        else if (envelope.LoopNode != Envelope.NoNode && envelope.LoopNode >= envelope.ReleaseNode)
            request.Fail("LOOP_NODE must come before RELEASE_NODE");

        envelope.Nodes[0] = new Breakpoint(values[0], 0);
        for (var node = 1; node < envelope.NodeCount && !request.HasFailed; node++)
        {
            var last = ValuesPerNode * node;
            var point = new Breakpoint(values[last - 2], values[last - 1], values[last]);
            envelope.Nodes[node] = point;
            if (point.Seconds is < 0 or > CommonParameters.LongestSeconds || Math.Abs(point.Curve) > SteepestCurve)
            {
                request.Fail(
                    $"node {node} needs from 0 to {CommonParameters.LongestSeconds} seconds, "
                    + $"and a curve within ±{SteepestCurve}");
            }
        }
        Define(request, state, state.Envelopes, envelope);
    }

    /// <summary>Defines the request's name, unless the request has failed or the name cannot be had.</summary>
    private static void Define<T>(Request request, InstrumentState state, DefinitionTable<T> table, in T definition)
        where T : unmanaged
    {
        var name = request.Text(0);
        var slot = table.SlotOf(name);
        if (slot >= 0 && slot < table.FirstOwnSlot)
            request.Fail($"{name:quoted} is built in; give the {table.Kind} another name");
        else if (name.Length is 0 or > LongestName || NumberText.TryParse(name, out _))
            request.Fail($"a name has 1 to {LongestName} characters and is not a number, unlike {name:quoted}");
        else if (slot < 0 && table.IsFull)
            request.Fail($"there is room for {table.Room} {table.Kind}s of your own; reuse a name");
        if (request.HasFailed)
            return;
        table.Define(name, definition);
        state.CommitDefinitions();
    }

    private static IEnumerable<object[]> ArgumentsOfAll<T>(DefinitionTable<T> table, Func<T, List<object>> argumentsOf)
        where T : unmanaged
    {
        for (var slot = table.FirstOwnSlot; slot < table.Count; slot++)
        {
            if (table.Names[slot] != "")
                yield return [table.Names[slot], .. argumentsOf(table[slot])];
        }
    }

    private static List<object> ArgumentsOf(VowelDefinition vowel) => [.. vowel];

    private static List<object> ArgumentsOf(EnvelopeDefinition envelope)
    {
        List<object> arguments = [envelope.ReleaseNode, envelope.LoopNode, envelope.Nodes[0].Level];
        foreach (var node in envelope.Nodes[1..envelope.NodeCount])
            arguments.AddRange(node.Level, node.Seconds, node.Curve);
        return arguments;
    }
}
