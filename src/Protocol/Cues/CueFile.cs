using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Cues;

/// <summary>Reads cue files: one OSC message a line, as SECONDS ADDRESS ARG..., with # comments.</summary>
internal static class CueFile
{
    public const int MaxBytes = 64 << 20;

    public static List<Cue> Read(string path) => Parse(Path.GetFileName(path), TextFile.Read(path, MaxBytes));

    /// <summary>Gives the cues in the order in which they are written.</summary>
    public static List<Cue> Parse(string name, string text)
    {
        var cues = new List<Cue>();
        var writer = new OscWriter();
        foreach (var line in SourceLine.Split(name, text))
        {
            try
            {
                if (Word.Split(line.Text) is [var time, .. var message])
                    cues.Add(new Cue(ParseSeconds(time), Encode(message, writer), line.Number));
            }
            catch (InputException error)
            {
                throw line.Error(error.Message);
            }
        }
        return cues;
    }

    /// <summary>Encodes an address and its arguments. A word that reads as a number is one; 3/2 stays text.</summary>
    public static byte[] Encode(IReadOnlyList<object?> words, OscWriter writer)
    {
        const string Expected = "expected an address such as /note/play";
        if (words.Count == 0)
            throw new InputException(Expected);
        var address = DataType.Text(words[0]);
        if (address is not [var first, ..] || !(first == '/' || char.IsLetter(first)) || address.Contains('\0'))
            throw new InputException($"{Expected}, not {DataType.Show(words[0])}");

        writer.Begin(address);
        foreach (var word in words.Skip(1))
        {
            if (word is Word { Text: "true" or "false" } flag)
                writer.Tag(flag.Text == "true" ? 'T' : 'F');
            else if (word is Word bare && NumberText.TryParseDecimal(bare.Text, out var number))
                writer.Exact(number);
            else
                writer.Text(DataType.Text(word));
        }
        return writer.Finish().ToArray();
    }

    private static double ParseSeconds(object? word)
    {
        var text = DataType.Text(word);
        if (PitchReader.Read(text, PitchUnit.None) is { Value: >= 0 and <= Cue.LatestSeconds } seconds)
            return seconds.Value;
        throw new InputException(text?.Contains(',') == true
            ? $"write the time {DataType.Show(word)} with a point, and put only spaces between the words"
            : $"a line begins with its time in seconds, from 0 to {Cue.LatestSeconds}, not {DataType.Show(word)}");
    }
}
