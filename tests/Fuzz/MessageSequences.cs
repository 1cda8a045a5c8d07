using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Fuzz;

/// <summary>This target is the dispatcher's: many messages to one instrument, at once and in timed bundles.</summary>
internal static class MessageSequences
{
    private const int MostMessages = 60;

    /// <summary>A fade takes 10 ms, which is less than this many blocks.</summary>
    private const int FadeBlocks = 4;

    private static readonly char[] Separators = [' ', ',', '[', ']'];

    /// <summary>
    /// A load may change these fields without changing the sound. It finds the steps nearest to real pitches again, and
    /// holds the keys of a morph as a map, or as a layout if that gives the same ones.
    /// </summary>
    private static readonly string[] DerivedFields = ["\"steps\":", "\"keys_follow_layout\"", "\"layout"];

    public static void Play(byte[] input)
    {
        ScratchFiles.Reset();
        var choices = new Choices(input);
        var maker = new MessageMaker(choices);
        var player = new CheckedInstrument();
        var sent = new List<string>();
        try
        {
            while (!choices.AreUsedUp && sent.Count < MostMessages)
            {
                var (address, arguments) = maker.Next();
                var message = OscData.Message(address, arguments);
                var secondsAhead = choices.OneIn(6) ? choices.Among(-1, 0.005, 0.05, 20, 40) : 0;
                sent.Add($"{Reply.From(message)} (in {secondsAhead} s)");
                if (secondsAhead == 0)
                    SendNow(player, address, message);
                else
                    SendLater(player, message, secondsAhead);
                player.Play(blocks: choices.Below(3));
            }

            RequirePanicToSilence(player);
            RequireStateToReturn(player);
        }
        catch (Exception error)
        {
            var messages = string.Join('\n', sent);
            throw new InvalidOperationException($"{error.Message}\nafter these messages:\n{messages}", error);
        }
    }

    private static void SendNow(CheckedInstrument player, string address, byte[] message)
    {
        player.Play(blocks: 0);
        var before = player.Instrument.State.Describe();
        var errors = player.Errors.Count;
        player.Instrument.Receive(message, player.Client);
        player.Play(blocks: 0);

        // A pattern, or MIDI with a mapping, stands for several messages, of which some may be taken.
        var standsForOne = !OscPattern.IsPattern(address) && !address.EndsWith("/midi", StringComparison.Ordinal);
        if (standsForOne && player.Errors.Count > errors)
            RequireSame(before, player.Instrument.State.Describe(), $"a refusal changes nothing ({player.Errors[^1]})");
    }

    private static void SendLater(CheckedInstrument player, byte[] message, double secondsAhead)
    {
        var time = default(OscTime).Plus(player.Instrument.Clock.Now + secondsAhead);
        player.Instrument.Receive(OscPacket.Bundle(time, message), player.Client);
    }

    private static void RequirePanicToSilence(CheckedInstrument player)
    {
        player.Instrument.Receive(OscData.Message("/panic"), player.Client);
        player.Play(FadeBlocks);
        Target.Require(player.Instrument.Synth.Voices == 0, "a panic ends every note");
    }

    private static void RequireStateToReturn(CheckedInstrument player)
    {
        var text = player.SaveState();
        var reader = new CheckedInstrument();
        reader.Instrument.Loader.Load(StateFile.Read(ScratchFiles.Save("state.json", text)), Origin.Server);
        reader.Play(blocks: 1);
        RequireSame(LinesOf(text), LinesOf(reader.SaveState()), "a saved state loads as it was");
    }

    private static List<string> LinesOf(byte[] state) =>
        [.. Encoding.UTF8.GetString(state).Split('\n').Where(line => !DerivedFields.Any(line.Contains))];

    private static void RequireSame(List<string> before, List<string> after, string promise)
    {
        foreach (var (was, now) in before.Zip(after))
            Target.Require(IsSame(was, now), $"{promise}, but {was} has become {now}");
        Target.Require(before.Count == after.Count, $"{promise}, but lines have come or gone");
    }

    /// <summary>Numbers may differ by rounding, since a scale's cents are worked out again when it loads.</summary>
    private static bool IsSame(string was, string now)
    {
        var words = was.Split(Separators);
        var others = now.Split(Separators);
        return words.Length == others.Length && words.Zip(others, IsSameWord).All(isSame => isSame);
    }

    private static bool IsSameWord(string was, string now) =>
        was == now
        || (double.TryParse(was, out var one) && double.TryParse(now, out var other)
            && IsSameNumber(one, other));

    /// <summary>A load may draw in a degree that lies far beyond hearing.</summary>
    private static bool IsSameNumber(double one, double other) =>
        Math.Abs(one - other) <= 1e-9 * (1 + Math.Abs(one)) || Math.Abs(one) > 1e5;
}
