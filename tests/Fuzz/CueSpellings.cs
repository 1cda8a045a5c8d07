using System.Globalization;
using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Fuzz;

/// <summary>
/// This target writes known cues in the ways that editors and people do, and requires each to be read back as it was
/// meant, with its line.
/// </summary>
internal static class CueSpellings
{
    private static readonly string[] Spaces = [" ", " ", "  ", "\t", " \t ", "\u00A0"];
    private static readonly string[] Comments = ["", "", " ", " # note", "\t#", " # it's \"odd", " #[{"];

    private static readonly string[] BareTexts =
        ["key", "tenorA", "3/2", @"7\12", "C#4", "C♯4", "4:5:6", "it's", "é.wav"];

    private static readonly string[] QuotedTexts =
        ["", "two words", "# no comment", "12", "true", @"C:\a b\c.scl", "[a"];

    private static readonly string[] NumberFormats = ["R", "0.0###", "0.0###e+0", "+0.####;-0.####"];

    private static readonly Encoding[] Encodings =
        [new UTF8Encoding(false), new UTF8Encoding(true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static void Read(byte[] input)
    {
        var choices = new Choices(input);
        var lineEnd = choices.Among("\n", "\r\n", "\r");
        var encoding = choices.Among(Encodings);
        var lines = new List<string>();
        var meant = new List<Cue>();
        while (!choices.AreUsedUp)
        {
            if (choices.OneIn(4))
                lines.Add(choices.Among(Comments));

            var seconds = choices.Below(256) / 8.0;
            var address = choices.Among("/note/play", "/set", "/part/*/set", "/part/{a,b}/mix");
            var writer = new OscWriter().Begin(address);
            List<string> words = [Spell(seconds, choices), address, .. choices.Several(6, () => Word(choices, writer))];
            var indent = choices.OneIn(4) ? choices.Among(Spaces) : "";
            lines.Add(indent + string.Join(choices.Among(Spaces), words) + choices.Among(Comments));
            meant.Add(new Cue(seconds, writer.Finish().ToArray(), lines.Count));
        }

        var text = string.Join(lineEnd, lines);
        var read = Parse([.. encoding.Preamble, .. encoding.GetBytes(text)]);
        Target.Require(read.Count == meant.Count, $"every cue is read from:\n{text}");
        foreach (var (cue, wanted) in read.Zip(meant))
        {
            var isSame = cue.Seconds == wanted.Seconds && cue.Line == wanted.Line;
            Target.Require(
                isSame && cue.Message.SequenceEqual(wanted.Message), $"this is read well: {lines[wanted.Line - 1]}");
        }
    }

    private static List<Cue> Parse(byte[] file)
    {
        try
        {
            return CueFile.Parse("input.cues", TextFile.Decode(file));
        }
        catch (InputException error)
        {
            throw new InvalidOperationException("Broken promise: a good cue file is read", error);
        }
    }

    /// <summary>Adds an argument to a message, and gives it as it is typed.</summary>
    private static string Word(Choices choices, OscWriter writer)
    {
        if (choices.OneIn(2))
        {
            var number = (choices.Below(256) - 100) / 4.0;
            writer.Exact(number);
            return Spell(number, choices);
        }

        var isBare = choices.OneIn(2);
        var text = choices.Among(isBare ? BareTexts : QuotedTexts);
        writer.Text(text);
        return isBare ? text : choices.Among($"\"{text}\"", $"'{text}'", $"“{text}”");
    }

    private static string Spell(double number, Choices choices) =>
        number.ToString(choices.Among(NumberFormats), CultureInfo.InvariantCulture);
}
