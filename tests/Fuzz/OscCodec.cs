using System.Text.RegularExpressions;
using LiveScales.Osc;

namespace LiveScales.Fuzz;

/// <summary>These targets are the OSC parser and the matching of patterns, with no instrument behind them.</summary>
internal static class OscCodec
{
    private static readonly (string Pattern, string Expression)[] Tokens =
    [
        ("a", "a"), ("b", "b"), ("c", "c"), ("/a", "/a"), ("/b", "/b"), ("?", "[^/]"), ("*", "[^/]*"), ("/*", "/[^/]*"),
        ("[ab]", "[ab]"), ("[!a]", "[^a/]"), ("[a-c]", "[a-c]"), ("[!b-c]", "[^b-c/]"), ("[c-]", "[c-]"),
        ("{a,bc}", "(a|bc)"), ("{,b}", "(|b)"), ("{ab,a}", "(ab|a)"), ("//a", "(/[^/]*)*/a"),
    ];

    /// <summary>A packet is read whole or not at all, and each message that is read can be written again.</summary>
    public static void Packet(byte[] input)
    {
        var rewriter = new Rewriter();
        var fault = OscPacket.Read(input, rewriter);
        Target.Require(fault is null || rewriter.Count == 0, "a damaged packet delivers nothing");
    }

    /// <summary>A pattern matches the addresses that the same regular expression does.</summary>
    public static void Pattern(byte[] input)
    {
        var choices = new Choices(input);
        var tokens = choices.Several(6, () => choices.Among(Tokens));
        var pattern = "/a" + string.Concat(tokens.Select(token => token.Pattern));
        var expression = new Regex($"^/a{string.Concat(tokens.Select(token => token.Expression))}$");
        while (!choices.AreUsedUp)
        {
            var address = "/a" + string.Concat(choices.Several(7, () => choices.Among("a", "b", "c", "-", "/a", "/b")));
            Target.Require(
                OscPattern.Matches(pattern, address) == expression.IsMatch(address),
                $"{pattern} treats {address} as {expression} does");
        }
    }

    private sealed class Rewriter : IOscVisitor
    {
        public int Count { get; private set; }

        public void Visit(OscMessage message, OscTime time)
        {
            Count++;
            var writer = new OscWriter().Begin("/copy");
            var values = message.Arguments;
            while (values.NextOrBracket() is { Exists: true } value)
                writer.Copy(value);

            Target.Require(OscMessage.Parse(writer.Finish(), out var copy) is null, "a copied message is valid");
            var originals = message.Arguments;
            var copies = copy.Arguments;
            while (originals.Next() is { Exists: true } original)
                Target.Require(IsSame(original, copies.Next()), $"an argument of type {original.Tag} is copied");
            Target.Require(copies.AtEnd, "a copy gains no argument");
            Target.Require(
                OscData.ArgumentsOf(message).Count == OscData.ArgumentsOf(copy).Count, "a copy keeps its arrays");
        }

        /// <summary>The character 0 is copied as an empty string, since no string can hold it.</summary>
        private static bool IsSame(OscValue original, OscValue copy)
        {
            if (original.IsText)
                return copy.IsText && copy.Bytes.SequenceEqual(original.Bytes.TrimEnd((byte)0));

            return copy.Tag == original.Tag && copy.Bytes.SequenceEqual(original.Bytes);
        }
    }
}
