using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Host.Control.Addresses;

internal static class SoundAddresses
{
    private const int PerBreakpoint = 3;
    private const double SteepestCurve = 100;

    public static readonly ControlAddress[] All =
    [
        new("/volume", "Sets the master volume.", "0.8", Argument.Number("GAIN", 0, 16, "Linear."))
        {
            Run = (request, session) => session.Adjust(
                request, SettingGroups.Volume, session.EngineSettings with { Volume = request[0] }),
            StartsAs = "1",
        },
        new("/reverb", "Shapes the reverb that the note parameter `reverb` sends to.", "4 0.5",
            Argument.Number("SECONDS", 0.1, 30, "How long it takes to fall by 60 dB."),
            Argument.Number("DAMPING", 0, 1, "0 is bright and 1 is dark.").Optional())
        {
            Run = (request, session) => session.Adjust(request, SettingGroups.Reverb, session.EngineSettings with
            {
                Reverb = new(request[0], request.Or(1, session.EngineSettings.Reverb.Damping)),
            }),
            StartsAs = "2.5 0.3",
        },
        new("/delay", "Shapes the echo that the note parameter `delay` sends to.", "0.25 0.6",
            Argument.Number("SECONDS", 0.001, DelaySettings.LongestSeconds, "Between echoes."),
            Argument.Number("FEEDBACK", 0, 0.95, "Each echo's level as a share of the last.").Optional())
        {
            Run = (request, session) => session.Adjust(request, SettingGroups.Delay, session.EngineSettings with
            {
                Delay = new(request[0], request.Or(1, session.EngineSettings.Delay.Feedback)),
            }),
            StartsAs = "0.375 0.4",
        },
        new("/formant/set", "Defines a vowel of your own, for `vowel NAME`. Notes that are singing it follow.",
            "hum 250 1100 2200 3300 4400 1 0.05 0.02 0.01 0 0.2 0.1 0.1 0.1 0.1",
            Argument.Text("NAME", "Any name but a preset's."),
            Argument.Number("VALUE", 0, 20000,
                "As `formant/get` gives them: five frequencies in Hz, five gains, five bandwidths over frequency.")
                .Many(FormantSet.Length))
        {
            Run = DefineVowel,
            Lasting = Lasting.LatestOfEachName,
        },
        new("/envelope/set",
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
                .Many(1 + PerBreakpoint * (Envelope.MostNodes - 1)))
        {
            Run = DefineEnvelope,
            Lasting = Lasting.LatestOfEachName,
        },
    ];

    private static void DefineVowel(Request request, Session session)
    {
        var values = request.List;
        if (values.Length != FormantSet.Length)
        {
            request.Fail(
                $"expected {FormantSet.Length} values (five frequencies, gains and relative bandwidths), "
                + $"not {values.Length}");
            return;
        }
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            if (values[FormantSet.Centres + k] < 20 || values[FormantSet.Bandwidths + k] is < 0.001 or > 2)
                request.Fail(
                    $"formant {k + 1} needs a frequency of at least 20 Hz, and a relative bandwidth from 0.001 to 2");
        }
        if (values.Slice(FormantSet.Gains, FormantSet.Formants).IndexOfAnyExcept(0) < 0)
            request.Fail("at least one gain must be above 0");
        if (request.HasFailed || !session.HasRoomFor(1, request)
            || session.Names.Vowels.Claim(request.Text(0), request) is not (>= 0 and var slot))
            return;
        var formants = default(FormantSet);
        for (var k = 0; k < FormantSet.Formants; k++)
        {
            var centreHz = values[FormantSet.Centres + k];
            formants[FormantSet.Centres + k] = (float)centreHz;
            formants[FormantSet.Gains + k] = (float)values[FormantSet.Gains + k];
            formants[FormantSet.Bandwidths + k] = (float)(centreHz * values[FormantSet.Bandwidths + k]);
        }
        session.Post(Command.DefineVowel(slot, formants), request);
    }

    private static void DefineEnvelope(Request request, Session session)
    {
        var values = request.List;
        var nodes = 1 + values.Length / PerBreakpoint;
        var releaseNode = request[1];
        var loopNode = request[2];
        if (values.Length % PerBreakpoint != 1)
            request.Fail("expected a first level, then LEVEL SECONDS CURVE for each node");
        else if (releaseNode >= nodes)
            request.Fail($"RELEASE_NODE is {releaseNode}, but the last node is {nodes - 1}");
        else if (loopNode != Envelope.NoNode && loopNode >= releaseNode)
            request.Fail("LOOP_NODE must come before RELEASE_NODE");
        for (var node = 1; node < nodes && !request.HasFailed; node++)
        {
            if (values[PerBreakpoint * node - 1] is < 0 or > CommonParameters.LongestSeconds
                || Math.Abs(values[PerBreakpoint * node]) > SteepestCurve)
                request.Fail(
                    $"node {node} needs from 0 to {CommonParameters.LongestSeconds} seconds, "
                    + $"and a curve within ±{SteepestCurve}");
        }
        if (request.HasFailed || !session.HasRoomFor(nodes + 1, request)
            || session.Names.Envelopes.Claim(request.Text(0), request) is not (>= 0 and var slot))
            return;
        for (var node = 0; node < nodes; node++)
        {
            var at = PerBreakpoint * node;
            var point = node == 0 ? new Breakpoint(values[0], 0) : new(values[at - 2], values[at - 1], values[at]);
            session.Post(Command.DefineBreakpoint(slot, node, point), request);
        }
        session.Post(Command.DefineEnvelope(slot, nodes, (int)releaseNode, (int)loopNode), request);
    }
}
